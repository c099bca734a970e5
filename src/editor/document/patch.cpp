#include "editor/document/patch.h"
#include "level/coop.h"

#include <fmt/core.h>
#include <algorithm>

namespace foothold::editor {
namespace {

Level shellOf(const Level& level) {
    return {level.name, level.description, level.world, level.character, level.start, level.goal, {}, {}, level.origin};
}

template <class Object, class Splices>
std::vector<Object> spliced(std::vector<Object> list, const Splices& splices, std::size_t side) {
    for (const auto& [at, sides] : splices) {
        if (sides[0].size() != sides[1].size()) {
            list.erase(list.begin() + at, list.begin() + at + std::ssize(sides[1 - side]));
            list.insert(list.begin() + at, sides[side].size(), Object{});
        }
        std::copy(sides[side].begin(), sides[side].end(), list.begin() + at);
    }
    return list;
}

template <class Splices>
std::optional<Violation> checkAll(const Splices& splices) {
    for (const auto& splice : splices) {
        for (const auto& object : splice.sides[1]) {
            if (auto violation = foothold::check(object)) return violation;
        }
    }
    return std::nullopt;
}

}  // namespace

template <class Object>
std::vector<Patch::Splice<Object>> Patch::splicesBetween(const std::vector<Object>& before,
                                                         const std::vector<Object>& after) {
    std::vector<Splice<Object>> splices;
    if (before.size() == after.size()) {
        for (std::size_t i = 0; i < before.size(); ++i) {
            if (before[i] != after[i]) splices.push_back({static_cast<std::ptrdiff_t>(i), {{{before[i]}, {after[i]}}}});
        }
        return splices;
    }
    const auto [old, now] = std::mismatch(before.begin(), before.end(), after.begin(), after.end());
    const auto [oldEnd, nowEnd] =
        std::mismatch(before.rbegin(), std::reverse_iterator(old), after.rbegin(), std::reverse_iterator(now));
    splices.push_back(
        {old - before.begin(), {std::vector<Object>(old, oldEnd.base()), std::vector<Object>(now, nowEnd.base())}});
    return splices;
}

Patch::Patch(const Level& before, const Level& after)
    : shells_{shellOf(before), shellOf(after)},
      platforms_(splicesBetween(before.platforms, after.platforms)),
      entities_(splicesBetween(before.entities, after.entities)) {}

bool Patch::empty() const {
    return platforms_.empty() && entities_.empty() && shells_[0] == shells_[1];
}

void Patch::put(Level& level, std::size_t side) const {
    Level next = shells_.at(side);
    next.platforms = spliced(std::move(level.platforms), platforms_, side);
    next.entities = spliced(std::move(level.entities), entities_, side);
    level = std::move(next);
}

std::optional<Violation> Patch::check(const Level& after) const {
    if (std::max(after.platforms.size(), after.entities.size()) > kMostObjects)
        return Violation{"", fmt::format("a level holds at most {} platforms and as many entities", kMostObjects)};
    for (const std::optional<Violation>& violation :
         {checkAll(platforms_), checkAll(entities_), foothold::check(after.start), foothold::check(after.world),
          foothold::check(after.character), foothold::check(after.goal, after.platforms), checkKind(after)}) {
        if (violation) return violation;
    }
    return std::nullopt;
}

}  // namespace foothold::editor
