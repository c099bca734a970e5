#include <random>

#include "formats/native/level_json.h"
#include "support/property.h"
#include "window.h"

namespace foothold::test {
namespace {

class Undoing : public Window {
protected:
    /// One thing that a user might do.
    void act(std::mt19937& random) {
        const Rect seen = canvas().sheet().visible();
        const auto among = [&](const auto& all) { return all.at(random() % all.size()); };
        const auto anywhere = [&] {
            std::uniform_real_distribution<double> share(0.05, 0.95);
            if (random() % 2 == 0) return seen.grown(-1, -1).nearestTo(among(editor::objectsOf(level())).box.centre());
            return Vec2{std::lerp(seen.left, seen.right, share(random)),
                        std::lerp(seen.bottom, seen.top, share(random))};
        };
        const auto held = among(std::array<Qt::KeyboardModifiers, 4>{{{}, {}, Qt::ShiftModifier, Qt::ControlModifier}});
        const int steps = document().history().index();
        switch (random() % 9) {
            case 0: key(static_cast<Qt::Key>(among(std::string("12345678SGCOPNYUBBEE")))); [[fallthrough]];
            case 1:
            case 2: drag(anywhere(), anywhere(), held); break;
            case 3:
                key(Qt::Key_V);
                click(anywhere(), held);
                break;
            case 4: key(static_cast<Qt::Key>(among(std::string("XCVDHLAIZZY"))), Qt::ControlModifier); break;
            case 5:
                key(static_cast<Qt::Key>(among(std::string("LMRTBHV"))), Qt::AltModifier | Qt::ShiftModifier);
                break;
            case 6: key(among(std::array{Qt::Key_Delete, Qt::Key_Left, Qt::Key_Up})); break;
            case 7: type("platform", among(std::array{"width", "y", "id"}), QString::number(random() % 40 + 1)); break;
            default:
                press(anywhere());
                moveTo(anywhere());
                key(Qt::Key_Escape);
                release(anywhere());
                EXPECT_EQ(document().history().index(), steps);
        }
        EXPECT_LE(document().history().index(), steps + 1);
    }

    std::string saved() {
        key(Qt::Key_S, Qt::ControlModifier);
        return contentsOf(scratch.path("level.foothold"));
    }
};

TEST_F(Undoing, AllGivesTheOriginalFileAndRedoingAllTheFinalOne) {
    int steps = 0;
    forSeeds(12, [&](std::uint32_t seed) {
        std::mt19937 random(seed);
        open(randomLevel(seed));
        const std::string original = contentsOf(scratch.path("level.foothold"));
        for (int i = 0; i < 60; ++i) act(random);
        const int count = document().history().index();
        const std::string final = saved();
        for (int i = 0; i < count; ++i) key(Qt::Key_Z, Qt::ControlModifier);
        EXPECT_EQ(saved(), original);
        for (int i = 0; i < count; ++i) key(Qt::Key_Y, Qt::ControlModifier);
        EXPECT_EQ(saved(), final);
        EXPECT_NE(final, original);
        steps += count;
    });
    EXPECT_GT(steps, 120);
}

}  // namespace
}  // namespace foothold::test
