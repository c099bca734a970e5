#pragma once

#include <string>
#include <vector>

#include "formats/report/record.h"
#include "metrics/analysis.h"

namespace foothold {

// The fields of every result, each listed once for JSON and CSV alike. `docs/results.md` defines them.

/// Which level a result is about.
struct Subject {
    std::string file;
    std::string level;
    std::string character;
};

/// What was analysed and how, so that a result can be made again.
Record provenanceOf(const Subject& subject, const Settings& settings);

/// The verdict, the prospects, the number of paths and the structure.
Record levelRecord(const Analysis& analysis, const Paths& paths, const LostItems& lost);
/// The coins, power-ups and checkpoints.
std::vector<Record> itemRecords(const Analysis& analysis, const LostItems& lost);
std::vector<Record> surfaceRecords(const Analysis& analysis);
Record moveRecord(const Analysis& analysis, MoveIndex move);
std::vector<Record> edgeRecords(const Analysis& analysis);
/// The moves of the best route, numbered, with those from the start and into the goal.
std::vector<Record> routeRecords(const Analysis& analysis);
/// The easiest path under each metric.
std::vector<Record> pathRecords(const Analysis& analysis, const Paths& paths);
/// Each metric's distribution over paths, in steps of 5%.
std::vector<Record> distributionRecords(const Paths& paths);

/// Records with those keys and no values, for the header of a table that may have no rows.
Record blankLevelRecord();
Record blankSurfaceRecord();
Record blankItemRecord();
Record blankEdgeRecord();
Record blankRouteRecord();
Record blankPathRecord();
Record blankDistributionRecord();

}  // namespace foothold
