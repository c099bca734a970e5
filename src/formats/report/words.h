#pragma once

#include <string>
#include <string_view>

#include "metrics/analysis.h"

namespace foothold {

enum class ReportFormat { Text, Json, Csv };

/// The name in JSON and CSV: `double_jump`.
std::string_view keyOf(EdgeKind kind);
/// The name for people: `double jump`.
std::string wordsFor(EdgeKind kind);

std::string_view keyOf(JumpShape shape);
/// `probability`, `total_difficulty` and so on.
std::string_view keyOf(PathMetric metric);

/// `on one life`, `with 3 lives, giving up after 2 misses`.
std::string persistenceText(const Settings& settings);

/// `12 paths`, `about 3e+41 paths (an estimate)`.
std::string pathCountText(const PathCount& count);

/// `1 tile`, `0.25 tiles`.
std::string tilesText(double tiles);

/// `1 trap`, `2 traps`.
std::string counted(std::size_t count, std::string_view noun);

/// A probability in whole percent that shows 0% and 100% only for exactly those.
std::string percent(double probability);

/// `120 ms`, or `500+ ms` for the widest window that is measured.
std::string windowText(double seconds);

/// The surface's id, or `start` or `goal`.
std::string originName(const Graph& graph, MoveIndex move);
std::string targetName(const Graph& graph, MoveIndex move);

/// `12% die, 3% land on ledge`; empty if nothing is missed.
std::string missesText(const Graph& graph, MoveIndex move, const Rating& rating);

/// `takes 1 hit from spikes, 4% hit by an enemy`; empty if nothing hurts.
std::string harmText(const Graph& graph, MoveIndex move, const Rating& rating);

/// `2 coins and 1 power-up`.
std::string itemsText(const std::vector<const Entity*>& items);

/// `can be finished; 2 traps`.
std::string verdictText(const Verdict& verdict);

/// `text` with each control character replaced, so that it cannot steer a terminal.
std::string printable(std::string text);

}  // namespace foothold
