#include "level/settings.h"

namespace foothold {

const Parameters<Settings>& settingsParameters() {
    using S = Settings;
    static const Parameters<S> parameters = {
        choice(&S::model, {"motor", "boundary", "margin"}, {"model", "Model", "", "The difficulty model."}),
        flag(&S::ignoreObstacles,
             {"ignore_obstacles", "Ignore obstacles", "",
              "Use Aramini's graph as published: one node a platform, and arcs that pass through anything."})
            .when([](const S& s) { return s.model == Model::Boundary; }),
        flag(&S::ignoreHarm,
             {"ignore_harm", "Ignore harm", "", "Treat spiked platforms as plain ones, and leave enemies out."}),
        count(&S::samples, {1, kMostSamples}, {"samples", "Samples", "", "Simulated tries at each edge."})
            .when([](const S& s) { return s.model != Model::Margin; }),
        count(
            &S::lives, {0, 99},
            {"lives", "Lives", "", "Lives to finish with; 0 for no limit. A new life begins at the last checkpoint."}),
        number(&S::giveUpChance, {0, 1},
               {"give_up", "Give-up chance", "",
                "Mourato's r: the chance of giving up after each miss that is a setback."}),
        count(&S::tries, {0, 99},
              {"tries", "Tries", "",
               "Mourato's T: give up after this many setbacks without getting further than before; 0 for never."}),
        number(&S::fatigue, {1, 2},
               {"fatigue", "Fatigue", "",
                "Aramini's alpha: in a path's increasing difficulty, each jump weighs this much more than the last."}),
    };
    return parameters;
}

std::string_view nameOf(Model model) {
    return std::get<Choices>(settingsParameters().front().domain).names.at(static_cast<std::size_t>(model));
}

}  // namespace foothold
