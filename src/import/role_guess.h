// Guesses what a layer, a tile or an object is from its name.
#pragma once

#include "formats/role.h"

namespace foothold {

/// By the words of a name in any case and style, such as `oneWayPlatforms` or `Wall_shadows`. None if they say nothing.
std::optional<Role> guessRole(std::string_view name);
/// Of two guesses, the one that says more: spikes are also solid, but not the other way round.
std::optional<Role> moreTelling(std::optional<Role> a, std::optional<Role> b);

}  // namespace foothold
