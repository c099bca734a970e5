// The fields of every analysis result, listed once for JSON and CSV. `docs/results.md` defines them.
#pragma once

#include <set>
#include <string>

#include "formats/text/record.h"
#include "metrics/analysis.h"

namespace foothold {

/// Which level a result is about.
struct Subject {
    std::string file;
    std::string level;
    std::string character;
};

/// What was analysed and how, so that a result can be made again.
Record provenanceOf(const Subject& subject, const Settings& settings);

/// The verdict, the outcomes of play, the number of paths and the structure.
Record levelRecord(const Analysis& analysis, const Paths& paths, const UnreachableItems& lost);

// These give their records to `sink`, one at a time.

/// The coins, power-ups and checkpoints.
void listItems(const Analysis& analysis, const UnreachableItems& lost, const RecordSink& sink);
void listSurfaces(const Analysis& analysis, const RecordSink& sink);
void listEdges(const Analysis& analysis, const RecordSink& sink);
/// The moves of the best route, numbered, with those from the start and into the goal.
void listRoute(const Analysis& analysis, const RecordSink& sink);
/// Where attempts at the level lose their last life.
void listDeaths(const Analysis& analysis, const RecordSink& sink);
/// The easiest path under each metric.
void listPaths(const Analysis& analysis, const Paths& paths, const RecordSink& sink);
/// Each metric's distribution over paths, in steps of 5%.
void listDistributions(const Paths& paths, const RecordSink& sink);

/// The record of any move of an analysis, which must outlive this.
class MoveRecords {
public:
    explicit MoveRecords(const Analysis& analysis);
    Record operator[](MoveIndex move) const;

private:
    const Analysis* analysis_;
    std::set<Ends> route_;
};

/// Records with those keys and no values, for the header of a table that may have no rows.
Record blankLevelRecord();
Record blankSurfaceRecord();
Record blankItemRecord();
Record blankEdgeRecord();
Record blankRouteRecord();
Record blankDeathRecord();
Record blankPathRecord();
Record blankDistributionRecord();

}  // namespace foothold
