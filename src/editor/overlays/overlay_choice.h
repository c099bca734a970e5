// The list of overlays, with their names in the window and on the command line.
#pragma once

#include <array>
#include <string_view>

#include "metrics/edge_metric.h"

namespace foothold::editor {

enum class OverlayKind { Route, Edges, Platforms, Deaths, Easiest, Arcs, Traps, Bounds, Unconfirmed, None };

/// A choice as it is named on the command line and in the window.
struct Named {
    std::string_view key;
    const char* label;
};

// Each list is in the order of its enumeration.
inline constexpr auto kOverlayNames = std::to_array<Named>({
    {"route", "Best route"},
    {"edges", "Edge heatmap"},
    {"platforms", "Platform heatmap"},
    {"deaths", "Death heatmap"},
    {"easiest", "Easiest path"},
    {"arcs", "Boundary arcs"},
    {"traps", "Traps and unreachable"},
    {"bounds", "Bounds boxes"},
    {"unconfirmed", "Box2D check"},
    {"none", "No overlay"},
});
inline constexpr std::array<Named, kEdgeMetrics.size()> kEdgeMetricNames{{
    {"probability", "Chance of success"},
    {"difficulty", "Difficulty"},
    {"death_probability", "Chance of death"},
    {"window", "Timing window"},
    {"expected_deaths", "Expected deaths"},
    {"traffic", "Traffic"},
}};
inline constexpr std::array<Named, 2> kDirectionNames{{{"outgoing", "Outgoing"}, {"incoming", "Incoming"}}};

/// What is drawn over the level.
struct OverlayChoice {
    OverlayKind kind = OverlayKind::Route;
    EdgeMetric metric = EdgeMetric::Probability;  ///< What colours arcs and platforms.
    Direction direction = Direction::Outgoing;    ///< Whose edges colour a platform.
    PathMetric pathMetric = PathMetric::Total;    ///< What the easiest path is easiest by.

    bool usesMetric() const {
        return kind == OverlayKind::Route || kind == OverlayKind::Edges || kind == OverlayKind::Platforms;
    }
    bool showsEdges() const {
        return kind != OverlayKind::None && kind != OverlayKind::Bounds && kind != OverlayKind::Arcs;
    }
    friend bool operator==(const OverlayChoice&, const OverlayChoice&) = default;
};

}  // namespace foothold::editor
