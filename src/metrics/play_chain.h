// An attempt at a level as an absorbing Markov chain, after Mourato's state chart.
#pragma once

#include <stop_token>

#include "metrics/route_choice.h"

namespace foothold {

/// The chain may have this many states.
inline constexpr std::size_t kMostChainStates = 2'000'000;

/// How an attempt at the level ends. `Trapped` is alive, with no way on that the model allows.
enum class Ending { Finish, Die, GiveUp, Trapped };

/// State 0 is the start.
struct PlayChain {
    /// One try at a move, and how it came out.
    struct Try {
        MoveIndex move;
        std::size_t result = 0;  ///< 0 for success, or a miss's position counting from 1.
        double chance = 1;       ///< Of that result.
    };

    /// A transition. Those from one state lie together, and their shares add up to 1.
    struct Step {
        int from = 0;
        std::optional<int> to;
        Ending ending = Ending::Finish;  ///< If it leads to no state.
        double share = 0;
        std::optional<Try> tried;
        std::optional<SurfaceIndex> arrivesOn;  ///< If that is not where the player was.
    };

    /// A life that is lost in a state.
    struct Loss {
        int state = 0;
        std::optional<MoveIndex> move;  ///< On a walk, the one that the player was heading for, if any.
        double share = 0;
        bool isLast = false;
        std::optional<Death> cause;  ///< None for a miss that kills, whose rating has the causes.
        std::optional<Vec2> place;   ///< Of a hit on a walk.
    };

    /// Where an attempt ends `Trapped`.
    struct Stranding {
        int state = 0;
        Vec2 place;
        double share = 0;
    };

    int states = 0;
    std::vector<Step> steps;
    std::vector<Loss> losses;
    std::vector<Stranding> strandings;
};

/// The players of one skill `band` follow `choice`, go on from wherever a miss lands, and have the lives and the
/// patience of `settings`. Throws `Cancelled`, or `std::length_error` past the limit.
PlayChain playChainOf(const Graph& graph, const Ratings& ratings, const Settings& settings, const Strategy& safest,
                      const RouteChoice& choice, std::size_t band, const std::stop_token& stop);

}  // namespace foothold
