#include "generate/target/patterns.h"

#include <numbers>

#include "generate/grid.h"
#include "reach/terrain/motion_tables.h"

namespace foothold {

PatternPicker::PatternPicker(const Recipe& recipe, const Character& character, int attempt)
    : recipe_(recipe),
      rule_(ruleOf(character)),
      limits_(character),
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

double PatternPicker::contourAt(double x) const {
    return sweep_ * (std::sin(phase_ + 2 * std::numbers::pi * x / wavelength_) - std::sin(phase_));
}

Platform PatternPicker::plain(double width, bool pillar) const {
    return {{}, pillar ? PlatformKind::Grounded : PlatformKind::Floating, 0, 0, onGrid(width * limits_.body), 1, look_};
}

PatternPicker::Idea PatternPicker::ideaFor(SeededRandom& random, double need) const {
    using enum Idea;
    const Recipe& r = recipe_;
    const double b = boldness_;
    if (!limits_.jumps()) return random.pick<Idea>({{Stairs, 1}, {Hops, 1}, {Leap, 1}});
    if (need > 1.5 * limits_.step()) {
        // Steep needs leave no room for stairs.
        const double steep = need / limits_.step() / 3;
        return random.pick<Idea>({{Stairs, 1},
                                  {Tower, 2 * steep * r.oneWay},
                                  {Lift, b * steep * r.moving},
                                  {Ladder, 1.5 * b * steep * r.springs},
                                  {Spring, 1.5 * b * steep * r.springs}});
    }
    if (need < -1.5 * limits_.step()) return random.pick<Idea>({{Stairs, 1}, {Leap, 0.5}, {Crumble, b * r.fading}});
    return random.pick<Idea>({{Hops, 0.7},
                              {Zigzag, 1.4 * r.verticality},
                              {Leap, 0.4},
                              {Posts, 0.6},
                              {Ferry, 1.5 * b * r.moving},
                              {Crumble, 2 * b * r.fading},
                              {Pits, 3 * r.spikes},
                              {Fork, 3 * b * r.branching}});
}

Pattern PatternPicker::jumps(Idea idea, SeededRandom& random, double need) const {
    const double step = std::abs(limits_.step());
    const int count = random.whole(2, 4);
    const double share = recipe_.verticality > 0 || recipe_.climb != 0 ? onGrid(need / count) : 0;
    PatternPlatform item{plain(random.whole(2, 4), random.chance(pillars_)),
                         std::clamp(share, -onGrid(1.5 * step), step)};
    if (!limits_.jumps()) item.rise = -random.whole(1, 3);
    const auto repeated = [&](std::string_view name) {
        return Pattern{name, std::vector(static_cast<std::size_t>(count), item)};
    };
    if (idea == Idea::Stairs) return repeated("stair");
    if (idea == Idea::Leap)
        return {"leap",
                {{plain(random.whole(5, 8), true), limits_.jumps() ? std::clamp(onGrid(need), -3 * step, 0.0) : -3}}};
    if (idea == Idea::Crumble) {
        item.shape = {.id = {}, .kind = PlatformKind::Fading, .width = 3 * limits_.body, .fadeSpeed = 0.4};
        return repeated("crumble");
    }
    if (limits_.jumps()) item.rise = 0;
    if (idea == Idea::Hops) return repeated("hop");
    if (idea == Idea::Posts) {
        item.shape = plain(1.5, true);
        item.shape.look = Look::Pipe;
        return repeated("post");
    }
    if (idea == Idea::Pits) {
        item = {plain(random.whole(3, 5), true), 0, std::nullopt, true};
        return repeated("bank");
    }
    Pattern zigzag = repeated("zigzag");
    for (std::size_t i = 0; i < zigzag.platforms.size(); ++i)
        zigzag.platforms[i].rise = (i % 2 == 0) == (need >= 0) ? step : -step;
    return zigzag;
}

Pattern PatternPicker::ascent(Idea idea, SeededRandom& random, double need) const {
    const double body = limits_.body;
    const double step = limits_.step();
    const double height = std::round(std::clamp(need, 2.2 * limits_.height, 6 * limits_.height));
    const PatternPlatform top{plain(random.whole(4, 6), true), 0, 0};
    if (idea == Idea::Lift) {
        const Platform lift{.id = {},
                            .kind = PlatformKind::Moving,
                            .width = 3 * body,
                            .axis = Axis::Vertical,
                            .forward = height,
                            .speed = 3};
        return {"lift", {{lift, 0, kGeneratedGrid}, {top.shape, -1, kGeneratedGrid}}};
    }
    const PatternPlatform foot{plain(4, true), 0, limits_.hop()};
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
    Pattern tower{"tower", {{plain(6, true), 0, limits_.hop()}, {ledge, step, -ledge.width}}};
    for (double gained = 3 * step; gained < need && tower.platforms.size() < 24; gained += 2 * step)
        tower.platforms.insert(tower.platforms.end(),
                               {{ledge, step, -ledge.width - 2 * body}, {ledge, step, 2 * body - ledge.width}});
    tower.platforms.push_back({top.shape, step, 0});
    return tower;
}

Pattern PatternPicker::patternOf(Idea idea, SeededRandom& random, double need) const {
    if (idea >= Idea::Tower) return ascent(idea, random, need);
    if (idea == Idea::Ferry) {
        const Platform ferry{.id = {},
                             .kind = PlatformKind::Moving,
                             .width = 3 * limits_.body,
                             .forward = std::round(std::clamp(1.1 * limits_.leap, 3.0, 40.0)),
                             .speed = 4};
        return {"ferry", {{ferry, 0, kGeneratedGrid}, {plain(4, random.chance(pillars_)), 0, kGeneratedGrid}}};
    }
    if (idea != Idea::Fork) return jumps(idea, random, need);
    return {.name = "low-road",
            .platforms = std::vector(3, PatternPlatform{plain(random.whole(5, 6), true), 0, limits_.hop()}),
            .highRoad = true};
}

Pattern PatternPicker::pick(int number, double need, std::string_view before) const {
    SeededRandom random(recipe_.seed, attempt_, number);
    if (number % restEvery_ == restEvery_ - 1 && need < 4 * std::abs(limits_.step()))
        return {.name = "rest",
                .platforms = {{plain(random.whole(8, 12), true), std::min(limits_.step(), 0.0)}},
                .rest = true};
    Pattern pattern = patternOf(ideaFor(random, need), random, need);
    for (int draws = 0; draws < 3 && pattern.name == before; ++draws)
        pattern = patternOf(ideaFor(random, need), random, need);
    return pattern;
}

}  // namespace foothold
