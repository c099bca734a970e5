#pragma once

#include <set>

#include "motion/rule.h"

namespace foothold::editor {

/// Turns key events into the buttons of each tick. A tap between two ticks still counts for one.
class Keyboard {
public:
    /// False for a key that plays no part.
    bool press(int key);
    void release(int key);
    void releaseAll() { *this = {}; }

    /// The buttons for the coming tick.
    Buttons take();

private:
    std::set<int> held_;
    std::set<int> fresh_;  ///< Pressed since the last tick.
    Steer lastSteer_ = Steer::None;
    bool jumped_ = false;
};

}  // namespace foothold::editor
