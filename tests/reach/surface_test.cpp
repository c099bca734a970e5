#include <gmock/gmock.h>

#include <sstream>

#include "support/levels.h"

namespace foothold::test {
namespace {

using testing::ElementsAre;

std::vector<std::string> surfacesOf(const Level& level) {
    std::vector<std::string> lines;
    for (const Surface& s : buildGraph(level).surfaces)
        lines.push_back((std::ostringstream() << s.id.text << " " << s.left << ".." << s.right << " at " << s.y).str());
    return lines;
}

TEST(Surfaces, TouchingPlatformsMergeIntoOne) {
    EXPECT_THAT(
        surfacesOf(course({slab("a", 0, 0, 4), slab("b", 4, 0, 3, 2), slab("c", 7, 0, 2, 1, PlatformKind::OneWay)})),
        ElementsAre("a 0..9 at 0"));
}

TEST(Surfaces, AGapNarrowerThanTheBodyIsNoGap) {
    EXPECT_THAT(surfacesOf(gapLevel(0.9)), ElementsAre("a 0..20.9 at 0"));
    EXPECT_THAT(surfacesOf(gapLevel(1.1)), ElementsAre("a 0..10 at 0", "b 11.1..21.1 at 0"));
}

TEST(Surfaces, AWallSplitsOneInTwo) {
    EXPECT_THAT(surfacesOf(course({slab("a", 0, 0, 10), slab("wall", 4, 3, 2, 3)})),
                ElementsAre("a 0..4 at 0", "wall 4..6 at 3", "a:2 6..10 at 0"));
}

TEST(Surfaces, NeedHeadroom) {
    EXPECT_THAT(surfacesOf(course({slab("a", 0, 0, 10), slab("roof", 6, 1.9, 5)})),
                ElementsAre("a 0..6 at 0", "roof 6..11 at 1.9"));
    EXPECT_THAT(surfacesOf(course({slab("a", 0, 0, 10), slab("roof", 6, 2, 5)})),
                ElementsAre("a 0..10 at 0", "roof 6..11 at 2"));
}

TEST(Surfaces, AOneWayPlatformTakesNoHeadroom) {
    EXPECT_THAT(surfacesOf(course({slab("a", 0, 0, 10), slab("shelf", 6, 0.5, 2, 0.5, PlatformKind::OneWay)})),
                ElementsAre("a 0..10 at 0", "shelf 6..8 at 0.5"));
}

TEST(Surfaces, SpikesAreNoneAndCutTheFloorThatTheyLieIn) {
    EXPECT_THAT(surfacesOf(course({slab("spikes", 4, 0, 2, 0.5, PlatformKind::Spiked), slab("a", 0, 0, 10)})),
                ElementsAre("a 0..4 at 0", "a:2 6..10 at 0"));
}

TEST(Surfaces, MovingAndFadingPlatformsStayApart) {
    EXPECT_THAT(
        surfacesOf(course({slab("a", 0, 0, 4), fader("f", 4, 0, 2, 1), mover("m", 6, 0, 2, Axis::Horizontal, 3, 1)})),
        ElementsAre("a 0..4 at 0", "f 4..6 at 0", "m 6..8 at 0"));
}

}  // namespace
}  // namespace foothold::test
