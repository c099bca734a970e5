// Turns key and gamepad events into the buttons of each tick.
#pragma once

#include <set>

#include "editor/play/bindings.h"
#include "motion/rule.h"

namespace foothold::editor {

/// Turns presses and releases into the buttons of each tick. A tap between two ticks still counts for one.
class InputState {
public:
    /// One thing that can be held: a key or, without one, the gamepad's button for the control.
    using Input = std::pair<Control, std::optional<Qt::Key>>;

    void press(const Input& input);
    void release(const Input& input) { held_.erase(input); }
    void releaseKeys();

    /// The buttons for the coming tick. A dive with no direction goes the way of `facing`.
    Buttons take(Steer facing);

private:
    bool isDown(Control control) const;

    std::set<Input> held_;
    std::set<Control> fresh_;  ///< Pressed since the last tick.
    Steer lastSteer_ = Steer::None;
    bool jumped_ = false;
};

}  // namespace foothold::editor
