// Replays a co-op level's moves in Box2D.
#pragma once

#include <cstdint>
#include <stop_token>

#include "coop/verdict.h"

namespace foothold {

/// What Box2D makes of a co-op level's jump graph, before any gem has set an elevator off.
struct CoopValidation {
    std::size_t legs = 0;       ///< Those that begin and end on firm ground, or begin on the rectangle.
    std::size_t confirmed = 0;  ///< Their witness comes to rest on the ledge that the graph names.
    std::size_t explored = 0;   ///< Distinct passages from ledge to ledge in random play, a character at a time.
    std::size_t missed = 0;     ///< Those that no way through the graph makes.
};

/// `seconds` of random play are spent from each ledge. Throws `Cancelled`.
CoopValidation validate(const Level& level, const coop::Verdict& verdict, std::uint64_t seed, double seconds,
                        const std::stop_token& stop = {});

}  // namespace foothold
