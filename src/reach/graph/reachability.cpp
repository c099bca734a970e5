#include "reach/graph/reachability.h"

#include <utility>

namespace foothold {

void Reachability::lower(Hits& hits, StanceIndex stance, int to) {
    if (to >= hits[stance]) return;
    hits[stance] = to;
    changed_.push_back(stance);
}

void Reachability::update(Graph& graph) {
    const std::size_t stances = graph.stances.size();
    for (std::size_t i = fromStart_.size(); i < stances; ++i) changed_.emplace_back(i);
    fromStart_.resize(stances, kNever);
    toGoal_.resize(stances, kNever);
    lastArrival_.resize(stances);
    fromStart_[Graph::kStart] = 0;

    const auto relax = [&](const Move& move) {
        if (!move.to) lower(toGoal_, move.from, move.hits());
        if (!move.next) return;
        lower(fromStart_, *move.next, fromStart_[move.from] + move.hits());
        lower(toGoal_, move.from, toGoal_[*move.next] + move.hits());
    };
    for (std::size_t i = earlierArrival_.size(); i < graph.moves.size(); ++i) {
        const Move& move = graph.moves[MoveIndex(i)];
        earlierArrival_.add(move.next ? std::exchange(lastArrival_[*move.next], MoveIndex(i)) : std::nullopt);
        relax(move);
    }

    const int spare = graph.terrain->rule().spareHits();
    while (!changed_.empty()) {
        for (const StanceIndex index : std::exchange(changed_, {})) {
            Stance& stance = graph.stances[index];
            stance.reachable = fromStart_[index] <= spare;
            stance.hitsTaken = stance.reachable ? fromStart_[index] : 0;
            stance.reachesGoal = stance.hitsTaken + toGoal_[index] <= spare;
            for (const MoveIndex move : stance.moves) relax(graph.moves[move]);
            for (auto move = lastArrival_[index]; move; move = earlierArrival_[*move]) relax(graph.moves[*move]);
        }
    }
}

}  // namespace foothold
