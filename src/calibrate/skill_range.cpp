#include "calibrate/skill_range.h"

#include <fmt/core.h>
#include <cmath>

#include "formats/native/profile_json.h"

namespace foothold {
namespace {

constexpr std::size_t kStepsBetweenPresets = 4;

/// Each number goes from one to the other by equal factors.
Player between(const Player& a, const Player& b, double share) {
    Player player = a;
    player.name.clear();
    for (const Parameter<Player>& parameter : playerParameters()) {
        if (!std::holds_alternative<Range>(parameter.domain)) continue;
        const double first = std::get<double>(parameter.get(a));
        if (first > 0) parameter.set(player, first * std::pow(std::get<double>(parameter.get(b)) / first, share));
    }
    return player;
}

}  // namespace

std::vector<SkillPoint> skillRange(const std::shared_ptr<const Graph>& graph, Settings settings,
                                   const std::stop_token& stop) {
    const std::vector<Player>& presets = playerPresets();
    const std::size_t last = (presets.size() - 1) * kStepsBetweenPresets;
    const Noise noise = settings.player.noise;
    MotorMemo memo;  // The techniques are the same for all.
    memo.keepsTallies = false;
    std::vector<SkillPoint> points;
    for (std::size_t i = 0; i <= last; ++i) {
        const Player& preset = presets[i / kStepsBetweenPresets];
        settings.player = i % kStepsBetweenPresets == 0
                              ? preset
                              : between(preset, presets[i / kStepsBetweenPresets + 1],
                                        static_cast<double>(i % kStepsBetweenPresets) / kStepsBetweenPresets);
        settings.player.noise = noise;
        points.push_back({static_cast<double>(i) / static_cast<double>(last), settings.player,
                          analyse(graph, settings, &memo, stop).outcomes});
    }
    return points;
}

}  // namespace foothold
