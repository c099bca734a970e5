// The interface through which a tool gets help with placing a platform.
#pragma once

#include "editor/canvas/tool.h"
#include "editor/document/document.h"

namespace foothold::editor {

/// This one does nothing, for levels with no ratings to go by.
class PlacementGuide {
public:
    PlacementGuide() = default;
    virtual ~PlacementGuide() = default;
    PlacementGuide(const PlacementGuide&) = delete;
    PlacementGuide& operator=(const PlacementGuide&) = delete;

    /// The objects `placed` are at `box` now.
    virtual void follow(const Rect& /*box*/, const Selection& /*placed*/) {}
    virtual void end() {}
    /// How far sideways `box` should snap, if at all.
    virtual std::optional<double> pullOn(const Rect& /*box*/, const Pointer& /*pointer*/) { return std::nullopt; }
    /// The drag has ended. Any last correction belongs to the same gesture.
    virtual void settle(const Platform& /*platform*/, Gesture /*gesture*/) {}
};

}  // namespace foothold::editor
