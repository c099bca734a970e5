#include <gtest/gtest.h>

#include <cmath>

#include "metrics/edge_metric.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

TEST(Structure, CountsGapsEnemiesAndItems) {
    const Structure s = analyse(grid({
                                    "--------------o-----oo--------",
                                    "--------------------SSSS------",
                                    "------------------------------",
                                    "M---g----------g-----g------F-",
                                    "XXXXX--XX-XXXXXXXXXXXXXXXX---X",
                                }))
                            .structure;
    EXPECT_EQ(s.gaps, 3);
    EXPECT_DOUBLE_EQ(s.meanGapWidth, 2);
    // Two gaps lie in the first third, and one in the last.
    EXPECT_NEAR(s.gapEntropy, -(2.0 / 3 * std::log(2.0 / 3) + 1.0 / 3 * std::log(1.0 / 3)) / std::log(3), 1e-12);
    EXPECT_EQ(std::tuple(s.enemies, s.enemiesAtGaps, s.enemiesAtBlocks, s.enemiesOnFlat, s.coins),
              std::tuple(3, 1, 1, 1, 3));
    EXPECT_DOUBLE_EQ(s.leniency, 100.0 * (3 - 3 - 3) / 30);
    EXPECT_DOUBLE_EQ(s.density, 28.0 / 30);
    // 24 tiles of surface at 1 and 4 at 4: the mean is 10/7, and the mean deviation 36/49.
    EXPECT_NEAR(s.linearity, 1 / (1 + 36.0 / 49), 1e-12);
    EXPECT_EQ(s.directionSwitches, 0);
}

TEST(Structure, EvenlySpreadGapsOnFlatGroundScoreOne) {
    const Structure s = analyse(grid({"M-----------F", "XXX-XXXXX-XXX"})).structure;
    EXPECT_DOUBLE_EQ(s.gapEntropy, 1);
    EXPECT_DOUBLE_EQ(s.linearity, 1);
}

TEST(Structure, AZigzagClimbSwitchesDirectionAtEachTurn) {
    const Level level =
        course({slab("a", 0, 0, 3), slab("b", 5, 1.5, 3), slab("c", 0, 3, 3, 0.25), slab("d", 5, 4.5, 3, 0.25)});
    EXPECT_EQ(analyse(level).structure.directionSwitches, 2);
    EXPECT_EQ(analyse(gapLevel(9)).structure.directionSwitches, std::nullopt);
}

TEST(SurfaceValues, AreMeansOverIncomingOrOutgoingEdges) {
    const Analysis analysis = analyse(course({slab("a", 0, 0, 10), slab("mid", 12.6, 0, 10), slab("b", 26.5, 0, 10)}),
                                      {{.marginExponent = 1}, 1, 1, Model::Margin});
    const SurfaceIndex middle = surfaceNamed(*analysis.graph, "mid");
    EXPECT_NEAR(surfaceValues(analysis, EdgeMetric::Probability, Direction::Outgoing)[middle].value_or(0),
                (0.5 + 0.25) / 2, 1e-5);
    EXPECT_NEAR(surfaceValues(analysis, EdgeMetric::Probability, Direction::Incoming)[middle].value_or(0), 0.5, 1e-5);
    EXPECT_NEAR(surfaceValues(analysis, EdgeMetric::ExpectedDeaths, Direction::Outgoing)[middle].value_or(0),
                0.5 * 0.75, 1e-5);
}

}  // namespace
}  // namespace foothold::test
