#include "generate/target/phrases.h"

#include <numbers>

#include "generate/grid.h"
#include "reach/terrain/motion_tables.h"

namespace foothold {

Composer::Composer(const Recipe& recipe, const Character& character, int attempt)
    : recipe_(recipe),
      rule_(ruleOf(character)),
      prowess_(character),
      attempt_(attempt),
      boldness_(std::max(0.0, 1 - attempt / 3.0)) {
    SeededRandom random(recipe.seed);
    look_ = static_cast<Look>(random.whole(0, 2));
    pillars_ = random.between(0, 1);
    restEvery_ = random.whole(3, 4);
    wavelength_ = random.between(70, 320);
    phase_ = random.between(0, 2 * std::numbers::pi);
    sweep_ = recipe.verticality * random.between(0.07, 0.13) * std::min(wavelength_, 200.0);
}

double Composer::contourAt(double x) const {
    return sweep_ * (std::sin(phase_ + 2 * std::numbers::pi * x / wavelength_) - std::sin(phase_));
}

Platform Composer::plain(double width, bool pillar) const {
    return {{},   pillar ? PlatformKind::Grounded : PlatformKind::Floating, 0, 0, onGrid(width * prowess_.body), 1,
            look_};
}

Composer::Idea Composer::ideaFor(SeededRandom& random, double need) const {
    using enum Idea;
    const Recipe& r = recipe_;
    const double b = boldness_;
    if (!prowess_.jumps()) return random.pick<Idea>({{Stairs, 1}, {Hops, 1}, {Leap, 1}});
    if (need > 1.5 * prowess_.step()) {
        // Steep needs leave no room for stairs.
        const double steep = need / prowess_.step() / 3;
        return random.pick<Idea>({{Stairs, 1},
                                  {Tower, 2 * steep * r.oneWay},
                                  {Lift, b * steep * r.moving},
                                  {Ladder, 1.5 * b * steep * r.springs},
                                  {Spring, 1.5 * b * steep * r.springs}});
    }
    if (need < -1.5 * prowess_.step()) return random.pick<Idea>({{Stairs, 1}, {Leap, 0.5}, {Crumble, b * r.fading}});
    return random.pick<Idea>({{Hops, 0.7},
                              {Zigzag, 1.4 * r.verticality},
                              {Leap, 0.4},
                              {Posts, 0.6},
                              {Ferry, 1.5 * b * r.moving},
                              {Crumble, 2 * b * r.fading},
                              {Pits, 3 * r.spikes},
                              {Fork, 3 * b * r.branching}});
}

Phrase Composer::jumps(Idea idea, SeededRandom& random, double need) const {
    const double step = std::abs(prowess_.step());
    const int count = random.whole(2, 4);
    const double share = recipe_.verticality > 0 || recipe_.climb != 0 ? onGrid(need / count) : 0;
    Tread tread{plain(random.whole(2, 4), random.chance(pillars_)), std::clamp(share, -onGrid(1.5 * step), step)};
    if (!prowess_.jumps()) tread.rise = -random.whole(1, 3);
    const auto repeated = [&](std::string_view name) {
        return Phrase{name, std::vector(static_cast<std::size_t>(count), tread)};
    };
    if (idea == Idea::Stairs) return repeated("stair");
    if (idea == Idea::Leap)
        return {"leap",
                {{plain(random.whole(5, 8), true), prowess_.jumps() ? std::clamp(onGrid(need), -3 * step, 0.0) : -3}}};
    if (idea == Idea::Crumble) {
        tread.shape = {.id = {}, .kind = PlatformKind::Fading, .width = 3 * prowess_.body, .fadeSpeed = 0.4};
        return repeated("crumble");
    }
    if (prowess_.jumps()) tread.rise = 0;
    if (idea == Idea::Hops) return repeated("hop");
    if (idea == Idea::Posts) {
        tread.shape = plain(1.5, true);
        tread.shape.look = Look::Pipe;
        return repeated("post");
    }
    if (idea == Idea::Pits) {
        tread = {plain(random.whole(3, 5), true), 0, std::nullopt, true};
        return repeated("bank");
    }
    Phrase zigzag = repeated("zigzag");
    for (std::size_t i = 0; i < zigzag.treads.size(); ++i)
        zigzag.treads[i].rise = (i % 2 == 0) == (need >= 0) ? step : -step;
    return zigzag;
}

Phrase Composer::ascent(Idea idea, SeededRandom& random, double need) const {
    const double body = prowess_.body;
    const double step = prowess_.step();
    const double height = std::round(std::clamp(need, 2.2 * prowess_.height, 6 * prowess_.height));
    const Tread top{plain(random.whole(4, 6), true), 0, 0};
    if (idea == Idea::Lift) {
        const Platform lift{.id = {},
                            .kind = PlatformKind::Moving,
                            .width = 3 * body,
                            .axis = Axis::Vertical,
                            .forward = height,
                            .speed = 3};
        return {"lift", {{lift, 0, kGeneratedGrid}, {top.shape, -1, kGeneratedGrid}}};
    }
    const Tread foot{plain(4, true), 0, prowess_.hop()};
    if (idea == Idea::Ladder)
        return {"ladder", {foot, {{{}, PlatformKind::Ladder, 0, 0, body, height}, height, -body}, top}};
    if (idea == Idea::Spring) {
        Platform spring{{}, PlatformKind::Spring, 0, 0, 2 * body};
        const double rise = std::min(height, 8.0);
        for (spring.springSpeed = 8;
             spring.springSpeed < 100 &&
             boostOf(rule_, static_cast<float>(spring.springSpeed) / rule_.tickRate).rise < 1.25 * rise + 1.5;)
            spring.springSpeed += 1;
        return {"spring", {foot, {spring, -kGeneratedGrid, 0}, {top.shape, rise, 0}}};
    }
    // Ledges to and fro, against a wall.
    const Platform ledge{{}, PlatformKind::OneWay, 0, 0, 3 * body, kGeneratedGrid};
    Phrase tower{"tower", {{plain(6, true), 0, prowess_.hop()}, {ledge, step, -ledge.width}}};
    for (double gained = 3 * step; gained < need && tower.treads.size() < 24; gained += 2 * step)
        tower.treads.insert(tower.treads.end(),
                            {{ledge, step, -ledge.width - 2 * body}, {ledge, step, 2 * body - ledge.width}});
    tower.treads.push_back({top.shape, step, 0});
    return tower;
}

Phrase Composer::phraseOf(Idea idea, SeededRandom& random, double need) const {
    if (idea >= Idea::Tower) return ascent(idea, random, need);
    if (idea == Idea::Ferry) {
        const Platform ferry{.id = {},
                             .kind = PlatformKind::Moving,
                             .width = 3 * prowess_.body,
                             .forward = std::round(std::clamp(1.1 * prowess_.leap, 3.0, 40.0)),
                             .speed = 4};
        return {"ferry", {{ferry, 0, kGeneratedGrid}, {plain(4, random.chance(pillars_)), 0, kGeneratedGrid}}};
    }
    if (idea != Idea::Fork) return jumps(idea, random, need);
    return {.name = "low-road",
            .treads = std::vector(3, Tread{plain(random.whole(5, 6), true), 0, prowess_.hop()}),
            .highRoad = true};
}

Phrase Composer::compose(int number, double need, std::string_view before) const {
    SeededRandom random(recipe_.seed, attempt_, number);
    if (number % restEvery_ == restEvery_ - 1 && need < 4 * std::abs(prowess_.step()))
        return {.name = "rest",
                .treads = {{plain(random.whole(8, 12), true), std::min(prowess_.step(), 0.0)}},
                .rest = true};
    Phrase phrase = phraseOf(ideaFor(random, need), random, need);
    for (int draws = 0; draws < 3 && phrase.name == before; ++draws)
        phrase = phraseOf(ideaFor(random, need), random, need);
    return phrase;
}

}  // namespace foothold
