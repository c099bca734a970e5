#include "import/importer.h"

#include <fmt/core.h>

namespace foothold {
namespace {

constexpr std::size_t kMostAlike = 5;
constexpr std::size_t kMostBytes = 4 * kLargestFile;

}  // namespace

Importer::Importer(const Source& source, const ReadOptions& options) : source_(&source), withArt_(options.withArt) {
    if (options.mapping) {
        mapping_ = *options.mapping;
    } else if (const std::optional<Source> found = readAlso(mappingPathFor(source.name))) {
        mapping_ = readMapping(*found);
    }
}

std::optional<Role> Importer::correctionOf(std::string_view subject) const {
    const auto found = mapping_.roles.find(subject);
    return found == mapping_.roles.end() ? std::nullopt : std::optional(found->second);
}

Role Importer::decide(const std::string& subject, Role guess, std::size_t count) {
    const auto [at, fresh] = findingAt_.try_emplace(subject, file_.findings.size());
    const Role role = correctionOf(subject).value_or(guess);
    if (fresh) file_.findings.push_back({subject, guess, role});
    file_.findings[at->second].count += count;
    return role;
}

void Importer::warn(std::string_view where, const std::string& cause) {
    if (++warned_[cause] <= kMostAlike)
        file_.warnings.push_back(
            located(source_->name, {}, where.empty() ? cause : fmt::format("{}: {}", where, cause)));
}

void Importer::fail(std::string_view cause) const {
    throw InputError(source_->name, {}, cause);
}

std::optional<Source> Importer::readAlso(const std::filesystem::path& path) {
    file_.dependencies.push_back(path);
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) return std::nullopt;
    Source source = readSource(path);
    bytes_ += source.text.size();
    if (bytes_ > kMostBytes)
        fail(fmt::format("the files that it refers to are larger than the limit of {} MiB in all", kMostBytes >> 20U));
    return source;
}

void Importer::spendCells(double count) {
    if (count > kMostCellsInLayer)
        fail(fmt::format("a layer has {:.0f} cells, and the limit is {:.0f}", count, kMostCellsInLayer));
    cells_ += count;
    if (cells_ > kMostCellsInFile)
        fail(fmt::format("the layers have more than the limit of {:.0f} cells in all", kMostCellsInFile));
}

void Importer::add(Level level, Art art) {
    file_.levels.push_back(std::move(level));
    if (withArt_) file_.art.push_back(std::move(art));
}

LevelFile Importer::finish() {
    for (const auto& [cause, count] : warned_) {
        if (count > kMostAlike)
            file_.warnings.push_back(
                located(source_->name, {}, fmt::format("in {} more places: {}", count - kMostAlike, cause)));
    }
    return std::move(file_);
}

}  // namespace foothold
