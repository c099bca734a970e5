#include "formats/report/tables.h"

#include "formats/input_error.h"
#include "formats/text_file.h"

namespace foothold {
namespace {

std::string linesOf(const Record& provenance, const std::vector<Record>& records) {
    std::string start = provenance.csvLine();
    start.replace(start.size() - 2, 2, ",");
    std::string lines;
    for (const Record& record : records) lines += start + record.csvLine();
    return lines;
}

}  // namespace

TableRows tableHeaders() {
    const std::array models{
        blankLevelRecord().add("error", ""), blankSurfaceRecord(), blankEdgeRecord(), blankPathRecord(),
        blankDistributionRecord(),           blankRouteRecord(),   blankItemRecord()};
    TableRows headers;
    std::ranges::transform(models, headers.begin(),
                           [](const Record& model) { return provenanceOf({}, {}).append(model).csvHeader(); });
    return headers;
}

TableRows rowsOf(const Subject& subject, const Analysis& analysis, const Paths& paths, const LostItems& lost) {
    const Record provenance = provenanceOf(subject, analysis.settings);
    return {linesOf(provenance, {levelRecord(analysis, paths, lost).add("error", "")}),
            linesOf(provenance, surfaceRecords(analysis)),
            linesOf(provenance, edgeRecords(analysis)),
            linesOf(provenance, pathRecords(analysis, paths)),
            linesOf(provenance, distributionRecords(paths)),
            linesOf(provenance, routeRecords(analysis)),
            linesOf(provenance, itemRecords(analysis, lost))};
}

TableRows coopRows(const Subject& subject, const Settings& settings, bool playable) {
    return {
        linesOf(provenanceOf(subject, settings), {blankLevelRecord().fill("completable", playable).add("error", "")})};
}

TableRows errorRows(const Subject& subject, const Settings& settings, std::string_view error) {
    return {linesOf(provenanceOf(subject, settings), {blankLevelRecord().add("error", error)})};
}

TableWriter::TableWriter(const std::filesystem::path& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) throw InputError(folder.string(), {}, "this folder cannot be made: " + error.message());
    for (const std::string_view name : kTableFiles) files_.push_back(std::make_unique<AtomicFile>(folder / name));
    add(tableHeaders());
}

TableWriter::~TableWriter() = default;

void TableWriter::add(const TableRows& rows) {
    for (std::size_t i = 0; i < rows.size(); ++i) files_[i]->write(rows.at(i));
}

void TableWriter::finish() {
    for (const std::unique_ptr<AtomicFile>& file : files_) file->commit();
}

}  // namespace foothold
