// Numbers and counts as people read them.
#pragma once

#include <string>
#include <string_view>

namespace foothold {

/// `1 tile`, `0.25 tiles`.
std::string tilesText(double tiles);
/// `1 trap`, `2 traps`.
std::string counted(std::size_t count, std::string_view noun);
/// A probability in whole percent that shows 0% and 100% only for exactly those.
std::string percent(double probability);
/// `text` with each control character replaced, so that it cannot steer a terminal.
std::string printable(std::string text);

}  // namespace foothold
