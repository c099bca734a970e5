// The CSV tables of a batch.
#pragma once

#include <array>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "report/records.h"

namespace foothold {

class AtomicFile;

inline constexpr std::array<std::string_view, 8> kTableFiles{"levels.csv", "surfaces.csv",      "edges.csv",
                                                             "paths.csv",  "distributions.csv", "route.csv",
                                                             "items.csv",  "deaths.csv"};

/// Lines of CSV for each of `kTableFiles`.
using TableRows = std::array<std::string, kTableFiles.size()>;

TableRows tableHeaders();

/// Every row starts with the provenance.
TableRows rowsOf(const Subject& subject, const Analysis& analysis, const Paths& paths, const UnreachableItems& lost);

/// The row of `levels.csv` for a co-op level, which has only a verdict.
TableRows coopRows(const Subject& subject, const Settings& settings, bool playable);

/// A row of `levels.csv` that says why a level has no results.
TableRows errorRows(const Subject& subject, const Settings& settings, std::string_view error);

/// Writes the tables into a folder, making it if need be. Older tables there stay whole until `finish`.
/// Throws `InputError`.
class TableWriter {
public:
    explicit TableWriter(const std::filesystem::path& folder);
    ~TableWriter();
    TableWriter(const TableWriter&) = delete;
    TableWriter& operator=(const TableWriter&) = delete;

    void add(const TableRows& rows);
    void finish();

private:
    std::vector<std::unique_ptr<AtomicFile>> files_;
};

}  // namespace foothold
