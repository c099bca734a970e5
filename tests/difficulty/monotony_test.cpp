#include <gtest/gtest.h>

#include <random>

#include "formats/native/profile_json.h"
#include "support/boundary.h"
#include "support/property.h"

namespace foothold::test {
namespace {

struct LoneJump {
    Character character;
    double length = 0;  ///< Of each platform.
    double rise = 0;
    double reach = 0;  ///< About the widest gap.

    explicit LoneJump(std::uint32_t seed) : character(characterPresets()[seed % 4]) {
        std::mt19937 random(seed);
        length = 3 + static_cast<double>(random() % 8);
        rise = static_cast<double>(random() % 5) - 3;
        const MotionTables tables(ruleOf(character), 10);
        reach =
            tables.furthest(tables.rule().topSpeed, tables.longestFlight(static_cast<float>(rise))) + character.width;
    }

    Estimate chance(double gap, const Settings& settings) const {
        Level level = course({slab("a", 0, 0, length), slab("b", length + gap, rise, length)});
        level.character = character;
        const Analysis analysis = analyse(level, settings);
        const Edge* edge = edgeNamed(*analysis.graph, "a", "b");
        return edge != nullptr ? analysis.ratingOf(*edge).probability : Estimate{};
    }
};

class Monotony : public testing::TestWithParam<Model> {
protected:
    static LoneJump jumpFor(std::uint32_t seed) {
        LoneJump jump(seed);
        // The published model has two exceptions of its own, which are shown below.
        if (GetParam() == Model::Boundary) {
            jump.character.jumpType = JumpType::Single;
            jump.rise = std::min(jump.rise, 0.0);
        }
        return jump;
    }
};

INSTANTIATE_TEST_SUITE_P(Models, Monotony, testing::Values(Model::Motor, Model::Boundary, Model::Margin),
                         [](const auto& info) { return std::string(nameOf(info.param)); });

TEST_P(Monotony, AWiderGapIsNotLikelierBeyondTheInterval) {
    int falls = 0;
    int rises = 0;
    forSeeds(30, [&](std::uint32_t seed) {
        const LoneJump jump = jumpFor(seed);
        const Settings settings{playerPresets()[seed / 4 % 4], 1000, seed, GetParam()};
        Estimate narrower{1, 1, 1};
        for (int step = 3; step <= 20; ++step) {
            const Estimate wider = jump.chance(jump.reach * step / 20, settings);
            rises += wider.low > narrower.high ? 1 : 0;
            falls += wider.high < narrower.low ? 1 : 0;
            narrower = wider;
        }
    });
    EXPECT_GT(falls, 60);
    std::cout << "likelier when wider: " << rises << " of 540 steps\n";
    // The motor model's search can find a technique for one gap and miss it for the next.
    EXPECT_LE(rises, GetParam() == Model::Motor ? 5 : 0);
}

TEST_P(Monotony, AWorsePlayerIsNeverLikelierBeyondTheInterval) {
    int falls = 0;
    forSeeds(60, [&](std::uint32_t seed) {
        const LoneJump jump = jumpFor(seed);
        Estimate better{1, 1, 1};
        for (auto player = playerPresets().rbegin(); player != playerPresets().rend(); ++player) {
            const Estimate worse =
                jump.chance(jump.reach * (0.3 + 0.01 * (seed / 4 % 66)), {*player, 1000, seed, GetParam()});
            EXPECT_LE(worse.low, better.high) << player->name;
            falls += worse.high < better.low ? 1 : 0;
            better = worse;
        }
    });
    EXPECT_GT(falls, 40);
}

TEST(PublishedExceptions, AnArcThatFailsOutrightGainsTwoDoubleJumps) {
    const auto over = [](double gap) {
        return boundaryRating(jumpingTwice(plainCharacter()), {0, 10, 0}, {10 + gap, 30, 0}).probability;
    };
    EXPECT_GT(over(4.1).low, over(3.99).high);
}

TEST(PublishedExceptions, AnArcFromTheVeryEdgeIsStillTooLowAtANearLedge) {
    const auto over = [](double gap) {
        return boundaryRating(plainCharacter(), {0, 10, 0}, {10 + gap, 30, 1.5}).modelled;
    };
    EXPECT_FALSE(over(0.9));
    EXPECT_TRUE(over(1.1));
}

}  // namespace
}  // namespace foothold::test
