// Sums what Box2D confirms over many levels.
#pragma once

#include <ostream>

#include "playtest/validation.h"

namespace foothold::test {

/// Validation figures summed over levels.
struct Box2dTally {
    std::size_t edges = 0, confirmed = 0, explored = 0, missed = 0, routes = 0, routesConfirmed = 0;
    double differenceSum = 0;

    void add(const Level& level, int comparedSamples) {
        MotorMemo memo;
        const Settings settings{.player = {}, .samples = 200};
        const Analysis analysis = analyse(graphFor(level, settings), settings, &memo);
        const Validation validation = validate(analysis, {});
        edges += validation.edges;
        confirmed += validation.confirmed();
        explored += validation.explored;
        missed += validation.missed.size();
        routes += validation.route ? 1 : 0;
        routesConfirmed += validation.routeConfirmed() ? 1 : 0;
        differenceSum += compareEngines(*analysis.graph, {{}, comparedSamples, 1}, &memo).meanDifference *
                         static_cast<double>(validation.edges);
    }

    static double share(std::size_t part, std::size_t whole) {
        return static_cast<double>(part) / static_cast<double>(whole);
    }
    double meanDifference() const { return differenceSum / static_cast<double>(edges); }

    friend std::ostream& operator<<(std::ostream& out, const Box2dTally& t) {
        return out << "edges confirmed " << t.confirmed << "/" << t.edges << ", routes " << t.routesConfirmed << "/"
                   << t.routes << ", random moves lacking " << t.missed << "/" << t.explored
                   << ", mean difference in success rate " << t.meanDifference() << "\n";
    }
};

}  // namespace foothold::test
