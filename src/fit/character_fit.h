// Fits a character's physics to logs from a game.
#pragma once

#include <optional>
#include <stop_token>

#include "level/character.h"
#include "level/trace.h"

namespace foothold {

struct TraceFit {
    std::vector<Vec2> places;  ///< Of the fitted character, at the time of each sample.
    double error = 0;          ///< The root of the mean squared distance, in tiles.
};

struct CharacterFit {
    Character character;
    double error = 0;  ///< Over all samples.
    std::vector<TraceFit> traces;
    /// The parameters of movement that the traces do not pin down. An ability that they do not show is switched off.
    std::vector<const Parameter<Character>*> undetermined;
};

/// The usual rate of the samples, as a game would have it.
double tickRateOf(const std::vector<Trace>& traces);

/// Fits how `start` runs, jumps and falls at its own tick rate, and keeps the rest of it. Throws `Cancelled`.
CharacterFit fitCharacter(const std::vector<Trace>& traces, const Character& start, const std::stop_token& stop = {});

}  // namespace foothold
