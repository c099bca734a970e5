#include "editor/play/keyboard.h"

#include <Qt>
#include <algorithm>
#include <optional>

namespace foothold::editor {
namespace {

enum class Control { Left, Right, Run, Jump };

std::optional<Control> controlOf(int key) {
    switch (key) {
        case Qt::Key_Left:
        case Qt::Key_A: return Control::Left;
        case Qt::Key_Right:
        case Qt::Key_D: return Control::Right;
        case Qt::Key_Shift:
        case Qt::Key_X: return Control::Run;
        case Qt::Key_Space:
        case Qt::Key_Up:
        case Qt::Key_W:
        case Qt::Key_Z: return Control::Jump;
        default: return std::nullopt;
    }
}

bool any(const std::set<int>& keys, Control control) {
    return std::any_of(keys.begin(), keys.end(), [&](int key) { return controlOf(key) == control; });
}

}  // namespace

bool Keyboard::press(int key) {
    const std::optional<Control> control = controlOf(key);
    if (!control) return false;
    held_.insert(key);
    fresh_.insert(key);
    if (control == Control::Left) lastSteer_ = Steer::Left;
    if (control == Control::Right) lastSteer_ = Steer::Right;
    return true;
}

void Keyboard::release(int key) {
    held_.erase(key);
}

Buttons Keyboard::take() {
    const auto down = [&](Control control) { return any(held_, control) || any(fresh_, control); };
    Buttons buttons{Steer::None, down(Control::Run), down(Control::Jump)};
    if (down(Control::Left)) buttons.steer = Steer::Left;
    if (down(Control::Right)) buttons.steer = down(Control::Left) ? lastSteer_ : Steer::Right;

    // A second press needs a tick with the button up before it, so it waits one.
    const bool pressedAgain = jumped_ && any(fresh_, Control::Jump);
    if (pressedAgain) buttons.jump = false;
    std::erase_if(fresh_, [&](int key) { return !pressedAgain || controlOf(key) != Control::Jump; });
    jumped_ = buttons.jump;
    return buttons;
}

}  // namespace foothold::editor
