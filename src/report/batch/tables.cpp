#include "report/batch/tables.h"

#include "formats/text/input_error.h"
#include "formats/text/text_file.h"

namespace foothold {
namespace {

RecordSink addingTo(std::string& lines, const Record& provenance) {
    return csvLines(provenance, [&lines](std::string_view line) { lines += line; });
}

TableRows levelRow(const Subject& subject, const Settings& settings, const Record& record) {
    return {provenanceOf(subject, settings).append(record).csvLine()};
}

}  // namespace

TableRows tableHeaders() {
    const std::array models{
        blankLevelRecord().add("error", ""), blankSurfaceRecord(), blankEdgeRecord(), blankPathRecord(),
        blankDistributionRecord(),           blankRouteRecord(),   blankItemRecord(), blankDeathRecord()};
    TableRows headers;
    std::ranges::transform(models, headers.begin(),
                           [](const Record& model) { return provenanceOf({}, {}).append(model).csvHeader(); });
    return headers;
}

TableRows rowsOf(const Subject& subject, const Analysis& analysis, const Paths& paths, const UnreachableItems& lost) {
    const Record provenance = provenanceOf(subject, analysis.settings);
    TableRows rows = levelRow(subject, analysis.settings, levelRecord(analysis, paths, lost).add("error", ""));
    auto& [level, surfaces, edges, easiest, distributions, route, items, deaths] = rows;
    listSurfaces(analysis, addingTo(surfaces, provenance));
    listEdges(analysis, addingTo(edges, provenance));
    listPaths(analysis, paths, addingTo(easiest, provenance));
    listDistributions(paths, addingTo(distributions, provenance));
    listRoute(analysis, addingTo(route, provenance));
    listItems(analysis, lost, addingTo(items, provenance));
    listDeaths(analysis, addingTo(deaths, provenance));
    return rows;
}

TableRows coopRows(const Subject& subject, const Settings& settings, bool playable) {
    return levelRow(subject, settings, blankLevelRecord().fill("completable", playable).add("error", ""));
}

TableRows errorRows(const Subject& subject, const Settings& settings, std::string_view error) {
    return levelRow(subject, settings, blankLevelRecord().add("error", error));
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
