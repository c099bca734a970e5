// Reads gamepads through SDL2.
#pragma once

#include <memory>
#include <set>

#include "editor/play/bindings.h"

namespace foothold::editor {

/// The gamepads that SDL2 knows, also those plugged in later. Without SDL2 in the build there never is one.
class Gamepad {
public:
    Gamepad();
    ~Gamepad();
    Gamepad(const Gamepad&) = delete;
    Gamepad& operator=(const Gamepad&) = delete;

    static bool isSupported();

    /// The controls that are held now, on any of them.
    std::set<Control> poll();

private:
    struct Devices;
    std::unique_ptr<Devices> devices_;
};

}  // namespace foothold::editor
