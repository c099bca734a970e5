#include "editor/document/arrange.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "level/coop.h"

namespace foothold::editor {
namespace {

using Shifts = std::map<ObjectRef, Vec2>;

template <class Object>
void shift(Object& object, Vec2 by) {
    if (by.x != 0) object.x = tidy(object.x + by.x);
    if (by.y != 0) object.y = tidy(object.y + by.y);
}

Goal zoneAtGoalOf(const Level& level) {
    const Rect flag = boundsOf(level, {ObjectRef::Kind::Goal}).value_or(Rect{});
    return {GoalKind::Zone, {}, tidy(flag.left), tidy(flag.top), tidy(flag.width()), tidy(flag.height())};
}

/// Calls `act` on each platform and each entity.
template <class AnyLevel, class Act>
void forEachObject(AnyLevel& level, Act act) {
    std::for_each(level.platforms.begin(), level.platforms.end(), act);
    std::for_each(level.entities.begin(), level.entities.end(), act);
}

Level shifted(Level level, const Shifts& shifts) {
    const auto shiftOf = [&](const ObjectRef& object) { return shifts.contains(object) ? shifts.at(object) : Vec2{}; };
    const Vec2 goal = shiftOf({ObjectRef::Kind::Goal});
    const bool rides = level.goal.kind == GoalKind::Platform;
    if (rides && goal != Vec2{} && !shifts.contains({ObjectRef::Kind::Platform, level.goal.platform}))
        level.goal = zoneAtGoalOf(level);
    if (level.goal.kind != GoalKind::Platform)
        shift(level.goal, {goal.x, level.goal.kind == GoalKind::Line ? 0 : goal.y});
    shift(level.start, shiftOf({ObjectRef::Kind::Start}));
    forEachObject(level, [&](auto& object) { shift(object, object.locked ? Vec2{} : shiftOf(refTo(object))); });
    return level;
}

/// Without a goal that only rides on a selected platform.
std::vector<Placed> piecesOf(const Level& level, Selection selection) {
    if (level.goal.kind == GoalKind::Platform && selection.contains({ObjectRef::Kind::Platform, level.goal.platform}))
        selection.erase({ObjectRef::Kind::Goal});
    return objectsOf(level, selection);
}

}  // namespace

Level moved(Level level, const Selection& selection, Vec2 by) {
    Shifts shifts;
    for (const ObjectRef& object : selection) shifts.emplace_hint(shifts.end(), object, by);
    return shifted(std::move(level), shifts);
}

Level withGoalKept(const Level& before, Level after) {
    if (after.goal.kind == GoalKind::Platform && findPlatform(after.platforms, after.goal.platform) == nullptr)
        after.goal = zoneAtGoalOf(before);
    return after;
}

Level erased(const Level& level, const Selection& selection) {
    Level next = level;
    const auto goes = [&](const auto& object) { return !object.locked && selection.contains(refTo(object)); };
    std::erase_if(next.platforms, goes);
    std::erase_if(next.entities, goes);
    return withGoalKept(level, std::move(next));
}

Level aligned(Level level, const Selection& selection, Alignment alignment) {
    const std::vector<Placed> objects = piecesOf(level, selection);
    const Rect all = boundsOf(objects).value_or(Rect{});
    Shifts shifts;
    for (const auto& [ref, box, hidden, locked] : objects) {
        const std::array<Vec2, 5> ways{{{all.left - box.left, 0},
                                        {all.centre().x - box.centre().x, 0},
                                        {all.right - box.right, 0},
                                        {0, all.top - box.top},
                                        {0, all.bottom - box.bottom}}};
        shifts[ref] = ways.at(static_cast<std::size_t>(alignment));
    }
    return shifted(std::move(level), shifts);
}

Level distributed(Level level, const Selection& selection, Axis axis) {
    std::vector<Placed> objects = piecesOf(level, selection);
    if (objects.size() < 3) return level;
    const bool sideways = axis == Axis::Horizontal;
    const auto startOf = [&](const Placed& o) { return sideways ? o.box.left : o.box.top; };
    const auto sizeOf = [&](const Placed& o) { return sideways ? o.box.width() : 0; };
    std::stable_sort(objects.begin(), objects.end(),
                     [&](const Placed& a, const Placed& b) { return startOf(a) < startOf(b); });
    double room = startOf(objects.back()) - startOf(objects.front());
    for (std::size_t i = 0; i + 1 < objects.size(); ++i) room -= sizeOf(objects[i]);
    Shifts shifts;
    double at = startOf(objects.front());
    for (const Placed& object : objects) {
        const double by = tidy(std::round(at * 100) / 100 - startOf(object));
        shifts[object.ref] = sideways ? Vec2{by, 0} : Vec2{0, by};
        at += sizeOf(object) + room / static_cast<double>(objects.size() - 1);
    }
    return shifted(std::move(level), shifts);
}

Level flagged(Level level, const Selection& selection, EditorFlag flag, bool on) {
    forEachObject(level, [&](auto& object) {
        if (selection.contains(refTo(object))) (flag == EditorFlag::Hidden ? object.hidden : object.locked) = on;
    });
    return level;
}

Level clipOf(const Level& level, const Selection& selection) {
    Level clip = emptyLike(level);
    const auto isSelected = [&](const auto& object) { return selection.contains(refTo(object)); };
    std::copy_if(level.platforms.begin(), level.platforms.end(), std::back_inserter(clip.platforms), isSelected);
    std::copy_if(level.entities.begin(), level.entities.end(), std::back_inserter(clip.entities), isSelected);
    return clip;
}

std::pair<Level, Selection> pasted(Level level, const Level& clip, Vec2 by) {
    // There is one of each character, so pasting one moves it.
    std::erase_if(level.entities, [&](const Entity& old) {
        return old.kind >= EntityKind::Circle && std::ranges::count(clip.entities, old.kind, &Entity::kind) > 0;
    });
    IdMaker ids(level);
    Selection added;
    const auto add = [&](auto& list, auto object) {
        object.id = ids.like(object.id);
        object.hidden = object.locked = false;
        shift(object, by);
        added.insert(refTo(object));
        list.push_back(std::move(object));
    };
    for (const Platform& platform : clip.platforms) add(level.platforms, platform);
    for (const Entity& entity : clip.entities) add(level.entities, entity);
    return {std::move(level), std::move(added)};
}

}  // namespace foothold::editor
