#include <gtest/gtest.h>

#include "base/seeded_random.h"
#include "difficulty/ratings.h"
#include "support/property.h"

namespace foothold::test {
namespace {

/// The same attempt, with each field changed half the time.
Attempt variedAttempt(Attempt attempt, SeededRandom& random) {
    const auto vary = [&]<class Value>(Value& field, Value other) { field = random.chance(0.5) ? other : field; };
    auto& [from, plan, end, legs] = attempt;
    for (float* real : {&from.x, &from.y, &from.vx, &end.x, &end.y, &end.vx})
        vary(*real, random.chance(0.3) ? -0.0F : static_cast<float>(random.between(-50, 50)));
    ExtraEvents& e = plan.extras;
    for (int* tick : {&from.clock, &from.fadeLeft, &from.lag, &plan.liftAt, &plan.hold, &plan.airJumpAt, &plan.airHold,
                      &e.climbEnd, &e.diveAt, &e.stompAt, &e.grabAt, &e.gripAt, &end.ticks})
        vary(*tick, random.chance(0.2) ? kNever : random.whole(-500, 90'000));
    for (int& tick : plan.turnAt) vary(tick, random.whole(-9, 300));
    for (Steer& steer : plan.steer) vary(steer, static_cast<Steer>(random.whole(-1, 1)));
    for (Lean* lean : {&e.climb, &e.lean}) vary(*lean, static_cast<Lean>(random.whole(-1, 1)));
    for (Footing* footing : {&from.footing, &end.footing}) vary(*footing, static_cast<Footing>(random.whole(-2, 200)));
    vary(plan.run, !plan.run);
    vary(end.fate, static_cast<Fate>(random.whole(0, 3)));
    legs.assign(random.below(3), {Fate::OnSpikes, random.whole(1, 99), plan.liftedLater(3)});
    return attempt;
}

TEST(Packing, AttemptsComeBackWhole) {
    forSeeds(40, [](std::uint32_t seed) {
        SeededRandom random(seed);
        std::vector<Attempt> attempts{variedAttempt({}, random)};
        while (random.chance(0.7)) attempts.push_back(variedAttempt(attempts.back(), random));
        const Attempts packed(attempts);
        EXPECT_EQ(packed.hits(), std::ssize(attempts.front().legs));
        EXPECT_TRUE(packed.witness().plan == attempts.front().plan);
        const std::vector<Attempt> back = packed.all();
        ASSERT_EQ(back.size(), attempts.size());
        for (std::size_t i = 0; i < back.size(); ++i) {
            EXPECT_EQ(Digest().with(back[i].launch), Digest().with(attempts[i].launch));
            EXPECT_TRUE(back[i].plan == attempts[i].plan && back[i].outcome == attempts[i].outcome);
            EXPECT_TRUE(std::ranges::equal(back[i].legs, attempts[i].legs, [](const HoldLeg& a, const HoldLeg& b) {
                return a.hold == b.hold && a.startsAt == b.startsAt && a.plan == b.plan;
            }));
        }
    });
}

Rating randomRating(SeededRandom& random) {
    const auto figure = [&] {
        return random.pick<double>(
            {{random.whole(-9, 1000) / 1000.0, 3}, {random.between(-1e6, 1e6), 3}, {1e-300, 1}, {1e18, 1}});
    };
    Rating rating;
    rating.probability = {figure(), figure(), figure()};
    rating.difficulty = random.chance(0.5) ? 1 - rating.probability.value : figure();
    rating.modelled = random.chance(0.5);
    rating.technique = static_cast<EdgeKind>(random.whole(0, 11));
    while (random.chance(0.6)) {
        rating.misses.push_back({static_cast<MissKind>(random.whole(0, 3)), {}, figure(), {figure(), figure()}});
        if (random.chance(0.5)) rating.misses.back().surface = SurfaceIndex(random.below(3) * 50'000);
    }
    while (random.chance(0.3)) rating.harms.push_back({figure(), random.whole(1, 300)});
    if (random.chance(0.3)) rating.enemyRisk = figure();
    if (random.chance(0.5)) rating.window = figure();
    if (random.chance(0.5)) rating.margin = figure();
    if (random.chance(0.5)) rating.arcs = {JumpShape::Falling, random.whole(1, 12), random.whole(0, 12), figure()};
    return rating;
}

/// Every figure of a rating, with -1 for a part that is missing.
std::vector<double> figuresOf(const Rating& r) {
    std::vector<double> all;
    const auto add = [&](auto... values) { (all.push_back(static_cast<double>(values)), ...); };
    add(r.probability.value, r.probability.low, r.probability.high, r.difficulty, r.modelled, r.technique, r.enemyRisk,
        r.window.value_or(-1), r.margin.value_or(-1));
    for (const Miss& m : r.misses) add(m.kind, m.surface ? m.surface->value() : 1, m.share, m.place.x, m.place.y);
    for (const Harm& harm : r.harms) add(harm.share, harm.cost);
    if (r.arcs) add(r.arcs->shape, r.arcs->generated, r.arcs->reaching, r.arcs->coefficient);
    return all;
}

TEST(Packing, RatingsComeBackWhole) {
    forSeeds(60, [](std::uint32_t seed) {
        SeededRandom random(seed);
        const Rating rating = randomRating(random);
        Ratings ratings(2);
        const MoveIndex move(1);
        ratings.set(move, rating);
        const Ratings copy = std::exchange(ratings, Ratings(ratings));
        ratings.set(move, {});
        EXPECT_EQ(figuresOf(copy[move]), figuresOf(rating));
        EXPECT_EQ(copy.chanceOf(move), rating.probability.value);
        EXPECT_EQ(copy.isModelled(move), rating.modelled);
        EXPECT_EQ(figuresOf(copy[MoveIndex(0)]), figuresOf({}));
    });
}

TEST(Packing, ATrajectoryDoesNotDrift) {
    SeededRandom random(1);
    std::vector<Vec2> points{{123'456.789, -5}};
    for (int tick = 0; tick < 1200; ++tick)
        points.push_back(points.back() + Vec2{random.between(-2, 2), -0.013 * tick});
    const std::vector<Vec2> back = Trajectory(points).points();
    ASSERT_EQ(back.size(), points.size());
    EXPECT_TRUE(back.front() == points.front());
    for (std::size_t i = 0; i < back.size(); ++i)
        ASSERT_LE(std::hypot(back[i].x - points[i].x, back[i].y - points[i].y), 0.0002) << i;
}

}  // namespace
}  // namespace foothold::test
