#include "coop/verdict.h"

#include <fmt/format.h>
#include <algorithm>

#include "coop/search.h"

namespace foothold::coop {
namespace {

std::string reasonFor(const Level& level, const Verdict& verdict) {
    if (verdict.gems.empty()) return "the level has no gems";
    if (findFriend(level, Friend::Circle) == nullptr && findFriend(level, Friend::Rectangle) == nullptr)
        return "the level has neither a circle nor a rectangle";
    for (const Friend who : kFriends) {
        if (findFriend(level, who) != nullptr && !startOf(level, who))
            return fmt::format("the {} starts inside a platform or outside the field", nameOf(who));
    }
    std::vector<std::string_view> lost;
    std::vector<std::string_view> left;
    for (std::size_t i = 0; i < verdict.gems.size(); ++i) {
        const auto& [id, centre, collector] = verdict.gems[i];
        if (collector == Collector::Nobody && !kField.contains(centre)) return id.text + " lies outside the field";
        if (collector == Collector::Nobody) lost.push_back(id.text);
        if (std::ranges::count(verdict.order, i, &Pick::gem) == 0) left.push_back(verdict.gems[i].id.text);
    }
    if (!lost.empty()) return fmt::format("nobody can reach {}", fmt::join(lost, ", "));
    return fmt::format("each gem can be reached, but there is no way back from some; the best run leaves {}",
                       fmt::join(left, ", "));
}

}  // namespace

Verdict judge(const Level& level, const std::stop_token& stop) {
    Stages stages(level);
    const SearchResult apart = explore(stages, Help::Refused, stop);
    const SearchResult together = explore(stages, Help::Allowed, stop);

    Verdict verdict;
    for (const Entity& entity : level.entities) {
        if (entity.kind != EntityKind::Gem) continue;
        const auto has = [bit = verdict.gems.size()](Gems gems) { return (gems >> bit & 1U) != 0; };
        verdict.gems.push_back({entity.id, boundsOf(entity).centre(),
                                collectorOf(has(apart.touched.circle), has(apart.touched.rectangle),
                                            has(together.touched.circle | together.touched.rectangle))});
    }
    const std::size_t count = verdict.gems.size();
    const auto someFor = [&](Collector collector) {
        return std::ranges::count(verdict.gems, collector, &GemVerdict::collector) > 0;
    };
    Score& score = verdict.score;
    score.playable = count > 0 && together.best.size() == count;
    score.cooperative = score.playable && apart.best.size() < count;
    score.balanced = score.cooperative && someFor(Collector::Circle) && someFor(Collector::Rectangle) &&
                     someFor(Collector::Together);
    verdict.order = apart.best.size() == together.best.size() ? apart.best : together.best;
    // The help may have come some moves before.
    for (Pick& pick : verdict.order)
        pick.by = verdict.gems[pick.gem].collector == Collector::Together ? Collector::Together : pick.by;
    if (!score.playable) verdict.reason = reasonFor(level, verdict);

    // Less half a cell's diagonal, as the centre may be anywhere in its cell.
    constexpr double kCircleTouch = (kCircleRadius + kGemRadius) / kCell - 0.71;
    verdict.areas = {apart.swept.circle.grown(kCircleTouch), apart.swept.rectangle.grown(kGemRadius / kCell),
                     together.swept.circle.grown(kCircleTouch)};
    verdict.graph = stages.graph(0);
    verdict.reached = together.reached;
    return verdict;
}

std::string_view wordsFor(const Score& score) {
    constexpr std::array<std::string_view, 4> kWords{"not playable", "playable", "playable and cooperative",
                                                     "playable, cooperative and balanced"};
    return kWords.at(static_cast<std::size_t>(score.points()));
}

}  // namespace foothold::coop
