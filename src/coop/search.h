// Searches the positions of both characters and the gems collected.
#pragma once

#include <stop_token>

#include "coop/verdict.h"

namespace foothold::coop {

/// The level's jump graphs: one for each number of gems that sets an elevator off.
class Stages {
public:
    explicit Stages(const Level& level);

    const Level& level() const { return *level_; }
    std::size_t stageFor(Gems collected) const;
    const std::shared_ptr<JumpGraph>& graph(std::size_t stage);
    /// Where a character on a ledge of one stage ends up once the next has begun.
    std::optional<LedgeIndex> carriedOver(std::size_t stage, LedgeIndex ledge);

private:
    const Level* level_;
    std::vector<int> thresholds_;
    std::vector<std::shared_ptr<JumpGraph>> graphs_;
};

/// What the characters can do between them.
struct SearchResult {
    ByFriend<Gems> touched;  ///< In any run.
    ByFriend<Cells> swept;
    std::vector<Pick> best;        ///< The run that collects most.
    std::set<LedgeIndex> reached;  ///< In the first stage.
};

enum class Help { Refused, Allowed };

/// Throws `Cancelled` or `std::length_error`.
SearchResult explore(Stages& stages, Help help, const std::stop_token& stop);

}  // namespace foothold::coop
