// The kinds of character that a fit tries.
#pragma once

#include <functional>
#include <vector>

#include "fit/trace_replay.h"
#include "level/character.h"
#include "level/platform.h"

namespace foothold {

using CharacterChange = std::function<void(Character&)>;

template <class Value>
CharacterChange setting(Value Character::*field, Value value) {
    return [=](Character& character) { character.*field = value; };
}

/// `start`, with no ability that the traces have not shown, and with the speeds that they do show.
Character firstGuess(const std::vector<TraceReplay>& replays, const Character& start);

/// The ways in which games differ most, to search on from.
std::vector<Character> seedsOf(const std::vector<TraceReplay>& replays, const Character& best, Axis axis);

/// What least squares cannot do: switches, counts of ticks, and leaps out of flat spots.
std::vector<CharacterChange> changesTo(const std::vector<TraceReplay>& replays, const Character& c, Axis axis);

}  // namespace foothold
