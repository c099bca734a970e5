// Sets the chances of a level's moves by hand, to test the Markov chain.
#pragma once

#include <numeric>

#include "support/levels.h"

namespace foothold::test {

/// A level's graph with chances of the test's own choosing. Every other move is never missed.
class Chart {
public:
    explicit Chart(const Level& level) : graph_(buildGraph(level)), ratings_(graph_.moves.size()) {
        Rating sure;
        sure.probability = {1, 1, 1};
        for (const MoveIndex move : ratings_.indices()) ratings_.set(move, sure);
    }

    /// A miss lands on `fallsTo`, or dies if that is empty.
    Chart& with(const std::string& from, const std::string& to, double chance, const std::string& fallsTo = "") {
        Rating rating;
        rating.probability = {chance, chance, chance};
        rating.misses = {fallsTo.empty() ? Miss{MissKind::Died, std::nullopt, 1 - chance, {}}
                                         : Miss{MissKind::Landed, surfaceNamed(graph_, fallsTo), 1 - chance, {}}};
        ratings_.set(edgeNamed(graph_, from, to)->move, rating);
        return *this;
    }
    /// The players of each skill band make the move with their own chance, and else die.
    Chart& withBands(const std::string& from, const std::string& to, const std::vector<double>& chances) {
        with(from, to, std::accumulate(chances.begin(), chances.end(), 0.0) / static_cast<double>(chances.size()));
        const MoveIndex move = edgeNamed(graph_, from, to)->move;
        Rating rating = ratings_[move];
        for (const double chance : chances) rating.bands.push_back({chance, 1 - chance});
        ratings_.set(move, rating);
        return *this;
    }
    SurfaceIndex surface(const std::string& id) const { return surfaceNamed(graph_, id); }
    PlayOutcomes solve(const Settings& settings) const { return playOutcomesOf(graph_, ratings_, settings); }
    Ends ends(const std::string& from, const std::string& to) const {
        return {surfaceNamed(graph_, from), surfaceNamed(graph_, to)};
    }

private:
    Graph graph_;
    Ratings ratings_;
};

}  // namespace foothold::test
