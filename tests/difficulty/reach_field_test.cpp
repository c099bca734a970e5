#include <gtest/gtest.h>

#include "difficulty/motor/reach_field.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

TEST(ReachField, EndsWhereTheLongestAndTheHighestJumpDo) {
    Level level = course({slab("a", 0, 0, 10), slab("roof", 0, 5, 3, 3.5), slab("b", 90, 0, 3)});
    ReachField field(level, {});
    const Rect box{13, -1, 16, 0};
    const ReachFan& fan = *field.fansToward(box).front();
    EXPECT_NEAR(fan.limitAt(0, 0.01).value(), 10 + 4.1 + 1, 0.15);
    EXPECT_TRUE(fan.limitAt(2, 0.5));
    EXPECT_FALSE(fan.limitAt(2.2, 0.01));
    const std::vector<Rect> columns = field.headroomNear(box, 0.5);
    const auto topAt = [&](double x) {
        return std::ranges::find_if(columns, [&](const Rect& c) { return c.contains({x, 0}); })->top;
    };
    EXPECT_EQ(topAt(1.2), 1.5);
    EXPECT_NEAR(topAt(8.2), 2.1, ReachFan::kRowHeight);
}

TEST(ReachField, APlatformOnAContourIsRatedAboutThatLikely) {
    for (const double rise : {-2.0, 0.0, 1.5}) {
        for (const double chance : {0.3, 0.6, 0.9}) {
            Level level = course({slab("a", 0, 0, 10), slab("b", 90, rise, 8)});
            level.character = {};
            level.platforms[1].x =
                ReachField(level, {}).fansToward({14, -1, 17, 0}).front()->limitAt(rise, chance).value();
            const Analysis analysis = analyse(level);
            // The guide tries a few fixed plans, so the search may find a better one.
            const double rated = analysis.ratingOf(*edgeNamed(*analysis.graph, "a", "b")).probability.value;
            EXPECT_GT(rated, chance - 0.17) << rise;
            EXPECT_LT(rated, chance + 0.25) << rise;
        }
    }
}

}  // namespace
}  // namespace foothold::test
