#include <gmock/gmock.h>
#include <malloc.h>
#include <QPixmapCache>

#include "base/seeded_random.h"
#include "import/level_files.h"
#include "playing.h"

namespace foothold::test {
namespace {

/// Random use of the real window. `FOOTHOLD_SOAK` sets the number of rounds, of 100 actions each.
class Soak : public Playing {
protected:
    Vec2 somewhere() {
        const Rect seen = canvas().sheet().visible();
        return {random_.between(seen.left, seen.right), random_.between(seen.bottom, seen.top)};
    }

    Qt::Key oneOf(const std::vector<Qt::Key>& keys) { return keys[random_.below(keys.size())]; }

    void play() {
        key(Qt::Key_F5, random_.chance(0.3) ? Qt::ShiftModifier : Qt::NoModifier);
        for (int burst = 0; burst < 3 && workspace().playController().playing(); ++burst) {
            const Qt::Key held =
                oneOf({Qt::Key_Right, Qt::Key_Left, Qt::Key_Space, Qt::Key_Up, Qt::Key_W, Qt::Key_D, Qt::Key_R});
            QTest::sendKeyEvent(QTest::Press, &canvas(), held, QString(), {});
            for (int tick = 0; tick < 40; ++tick)
                workspace().playController().coopPlaytest() != nullptr
                    ? workspace().playController().coopPlaytest()->tick()
                    : playtest().tick();
        }
        // Else it goes on into whatever comes next.
        if (random_.chance(0.8)) key(Qt::Key_Escape);
    }

    void openAnother() {
        const std::array files{
            "levels/tutorial.foothold",           "levels/freight-yard.foothold", "levels/coop/leg-up.foothold",
            "levels/study/simple-2.foothold",     "tests/data/friends.xml",       "tests/data/export-v1.tmx",
            "tests/data/level-v2-course.foothold"};
        window.files().open(QString::fromStdString(sourceFolder() / files.at(random_.below(files.size()))));
    }

    void act() {
        canvas().setFocus();
        const Vec2 at = somewhere();
        switch (random_.whole(0, 13)) {
            case 0:
            case 1:
                return key(
                    oneOf({Qt::Key_V, Qt::Key_V, Qt::Key_Q, Qt::Key_B, Qt::Key_E, Qt::Key_1, Qt::Key_2, Qt::Key_3,
                           Qt::Key_4, Qt::Key_5, Qt::Key_6, Qt::Key_9, Qt::Key_S, Qt::Key_G, Qt::Key_C, Qt::Key_N}));
            case 2:
            case 3: return click(at);
            case 4:
            case 5: return drag(at, at + Vec2{random_.between(-6, 6), random_.between(-3, 3)});
            case 6:
            case 7:
                return key(oneOf({Qt::Key_Z, Qt::Key_Z, Qt::Key_Y, Qt::Key_A, Qt::Key_C, Qt::Key_X, Qt::Key_V,
                                  Qt::Key_D, Qt::Key_L, Qt::Key_Tab, Qt::Key_0}),
                           Qt::ControlModifier);
            case 8:
                return key(oneOf({Qt::Key_Delete, Qt::Key_Left, Qt::Key_Up, Qt::Key_H, Qt::Key_A, Qt::Key_F, Qt::Key_F8,
                                  Qt::Key_Escape}));
            case 9: return key(static_cast<Qt::Key>(Qt::Key_0 + random_.whole(0, 9)), Qt::AltModifier);
            case 10: return play();
            case 11: return random_.chance(0.8) ? openAnother() : document().closePage();
            default: return QTest::qWait(random_.whole(0, 30));
        }
    }

    /// The bytes in use once all is closed, and enough analyses have run for the memos to forget.
    double heapAtRest() {
        while (!document().page().standIn) document().closePage();
        for (int gap = 1; gap <= 10; ++gap) open(gapLevel(gap));
        editor::waitForBackground();
        QTest::qWait(20);
        QPixmapCache::clear();
        return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd);
    }

private:
    SeededRandom random_{7};
};

TEST_F(Soak, RandomEditsUndosPlaytestsAndFileSwitchesNeitherCrashNorLeak) {
    constexpr double kMebibyte = 1 << 20;
    const int rounds = std::max(qEnvironmentVariableIntValue("FOOTHOLD_SOAK"), 4);
    std::vector<double> heap;
    for (int round = 0; round < rounds; ++round) {
        openAnother();
        for (int action = 0; action < 100; ++action) act();
        writeLevel(scratch.path("still-valid.foothold"), level());
        heap.push_back(heapAtRest() / kMebibyte);
    }
    std::cout << "MiB in use after each round: " << testing::PrintToString(heap) << ", and last " << heap.back()
              << "\n";
    // The first half fills the caches of fonts, icons and flights.
    EXPECT_LT(heap.back(), heap[heap.size() / 2] + 8);
}

}  // namespace
}  // namespace foothold::test
