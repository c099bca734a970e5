#include <SDL.h>

#include "playing.h"

namespace foothold::test {
namespace {

class Gamepads : public Playing {};

TEST_F(Gamepads, OneThatIsPluggedInDuringPlaySteersJumpsAndPauses) {
    open(course({slab("a", 0, 0, 5000), slab("b", 5010, 0, 5)}));
    key(Qt::Key_F5);
    const int device = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                                 SDL_CONTROLLER_BUTTON_MAX, 0);
    ASSERT_GE(device, 0) << SDL_GetError();
    SDL_Joystick* pad = SDL_JoystickOpen(device);
    const auto soon = [](const auto& holds) { return QTest::qWaitFor(holds, 30'000); };

    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTX, 30'000);
    EXPECT_TRUE(soon([&] { return feet().x > 2; }));
    SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_A, 1);
    EXPECT_TRUE(soon([&] { return session().score().jumps == 1; }));
    SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_START, 1);
    EXPECT_TRUE(soon([&] { return playtest().paused(); }));

    SDL_JoystickClose(pad);
    SDL_JoystickDetachVirtual(device);
    key(Qt::Key_P);
    EXPECT_TRUE(soon([&] { return session().state().motion.vx == 0; }));
}

}  // namespace
}  // namespace foothold::test
