#include "generate/jump_limits.h"

#include "base/seeded_random.h"
#include "generate/grid.h"
#include "metrics/analysis.h"
#include "motion/jump_tuning.h"

namespace foothold {

JumpLimits::JumpLimits(const Character& character)
    : body(std::ceil(character.width)), headroom(std::ceil(character.height + 0.1)) {
    const MotionRule rule = ruleOf(character);
    leap = rule.topSpeed * rule.tickRate * std::sqrt(2 * 2 / character.gravity);
    if (character.jumpType == JumpType::None || feelOf(character).height < 0.7) return;
    height = feelOf(character).height;
    leap = arcOf(character, SampleJump::Double).back().x;
}

double JumpLimits::step() const {
    return jumps() ? std::max(kGeneratedGrid, downToGrid(0.75 * height)) : -1;
}

double JumpLimits::hop() const {
    return std::max(kGeneratedGrid, onGrid(std::min(0.25 * leap, 4 * body)));
}

double riskOf(double chance) {
    return -std::log(std::max(chance, 1e-4));
}

double chanceBetween(const Level& level, const Settings& settings, const ObjectId& from, const ObjectId& to) {
    const auto named = [](const ObjectId& id) {
        return [&id](const Surface* surface) { return surface != nullptr && surface->id.text == id.text; };
    };
    const Graph graph = probeGraph(level, named(from), named(to));
    return graph.moves.empty() ? 0 : rate(graph, settings)[MoveIndex(0)].probability.value;
}

double JumpRiskCache::of(double fromWidth, double gap, double rise, double toWidth, bool pillar) {
    if (rise == 0 && gap < character_.width) return 0;  // It is walked over.
    // Wider than this makes no difference that is worth another analysis.
    const double wide = 5 * std::ceil(character_.width);
    fromWidth = std::min(fromWidth, wide);
    toWidth = std::min(toWidth, wide);
    const auto [entry, fresh] = known_.try_emplace({fromWidth, gap, rise, toWidth, pillar});
    if (!fresh) return entry->second;
    Level level;
    level.character = character_;
    level.world.deathHeight = std::min(rise, 0.0) - 4;
    level.platforms = {{{"from"}, PlatformKind::Floating, -fromWidth, 0, fromWidth},
                       {{"to"}, pillar ? PlatformKind::Grounded : PlatformKind::Floating, gap, rise, toWidth}};
    level.start = {-fromWidth / 2, 0};
    level.goal = {GoalKind::Zone, {}, kCoordinate.max, kCoordinate.max};
    return entry->second = riskOf(chanceBetween(level, settings_, {"from"}, {"to"}));
}

}  // namespace foothold
