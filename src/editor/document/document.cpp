#include "editor/document/document.h"

#include <algorithm>

namespace foothold::editor {

Level blankLevel() {
    Level level;
    level.name = "Untitled";
    level.platforms = {{{"platform-1"}, PlatformKind::Grounded, 0, 0, 8},
                       {{"platform-2"}, PlatformKind::Grounded, 30, 0, 8}};
    level.start = {2, 0};
    level.goal = {GoalKind::Zone, {}, 35, 2};
    return level;
}

Document::Document() : level_(blankLevel()) {}

void Document::reset(Level level, const QString& path) {
    select(std::nullopt);
    history_.clear();
    level_ = std::move(level);
    markSaved(path);
    emit replaced();
    emit changed();
}

void Document::markSaved(const QString& path) {
    path_ = path;
    history_.setClean();
    emit pathChanged();
}

void Document::select(const std::optional<ObjectRef>& object) {
    if (std::exchange(selection_, object) != object) emit selectionChanged();
}

void Document::cancelGesture(Gesture gesture) {
    const QUndoCommand* last = history_.command(history_.index() - 1);
    if (last == nullptr || gesture == Gesture::None || last->id() != static_cast<int>(gesture)) return;
    history_.push(new Revert(gesture));
}

void Document::afterEdit() {
    if (selection_ && !boundsOf(level_, *selection_)) select(std::nullopt);
    emit changed();
}

template <class Value>
void Document::change(Value Level::*field, const Value& value, const QString& what, Gesture gesture) {
    if (level_.*field == value) return;
    const auto store = [this, field](const Value& /*from*/, const Value& to) {
        level_.*field = to;
        afterEdit();
    };
    history_.push(new ChangeValue<Value>(what, level_.*field, value, store, gesture));
}

/// A missing value stands for an object that is not in the list, so one command adds, changes and removes.
template <class Object>
void Document::changeObject(std::vector<Object> Level::*list, const ObjectId& id, const std::optional<Object>& object,
                            const QString& what, Gesture gesture) {
    using Slot = std::optional<Object>;
    const std::vector<Object>& objects = level_.*list;
    const auto found = std::find_if(objects.begin(), objects.end(), [&](const Object& o) { return o.id == id; });
    const Slot before = found == objects.end() ? Slot() : *found;
    if (before == object) return;
    const auto store = [this, list, position = found - objects.begin()](const Slot& from, const Slot& to) {
        std::vector<Object>& all = level_.*list;
        if (from) all.erase(all.begin() + position);
        if (to) all.insert(all.begin() + position, *to);
        if (from && to && selection_ && selection_->id == from->id) selection_->id = to->id;
        afterEdit();
    };
    history_.push(new ChangeValue<Slot>(what, before, object, store, gesture));
}

Document::Refusal Document::put(const Platform& platform, const QString& what, Gesture gesture) {
    Refusal refusal = check(platform);
    if (!refusal && level_.goal.platform == platform.id) refusal = check(level_.goal, {platform});
    if (!refusal) changeObject<Platform>(&Level::platforms, platform.id, platform, what, gesture);
    return refusal;
}

Document::Refusal Document::put(const Entity& entity, const QString& what, Gesture gesture) {
    Refusal refusal = check(entity);
    if (!refusal) changeObject<Entity>(&Level::entities, entity.id, entity, what, gesture);
    return refusal;
}

Document::Refusal Document::put(const Start& start, const QString& what, Gesture gesture) {
    Refusal refusal = check(start);
    if (!refusal) change(&Level::start, start, what, gesture);
    return refusal;
}

Document::Refusal Document::put(const Goal& goal, const QString& what, Gesture gesture) {
    Refusal refusal = check(goal, level_.platforms);
    if (!refusal) change(&Level::goal, goal, what, gesture);
    return refusal;
}

Document::Refusal Document::put(const World& world, const QString& what) {
    Refusal refusal = check(world);
    if (!refusal) change(&Level::world, world, what, Gesture::None);
    return refusal;
}

Document::Refusal Document::put(const Character& character, const QString& what) {
    Refusal refusal = check(character);
    if (!refusal) change(&Level::character, character, what, Gesture::None);
    return refusal;
}

void Document::setText(std::string Level::*field, const std::string& text, const QString& what) {
    change(field, text, what, Gesture::None);
}

Document::Refusal Document::rename(const ObjectId& old, const ObjectId& id) {
    if (id == old) return std::nullopt;
    if (Refusal refusal = check(id)) return refusal;
    if (findPlatform(level_.platforms, id) != nullptr || findEntity(level_, id) != nullptr)
        return Violation{"id", "this id is already used; choose another"};

    const auto renamed = [&](auto copy) {
        copy.id = id;
        return copy;
    };
    history_.beginMacro(tr("Rename"));
    if (const Entity* entity = findEntity(level_, old))
        changeObject<Entity>(&Level::entities, old, renamed(*entity), {}, Gesture::None);
    if (const Platform* platform = findPlatform(level_.platforms, old))
        changeObject<Platform>(&Level::platforms, old, renamed(*platform), {}, Gesture::None);
    if (Goal goal = level_.goal; goal.platform == old) {
        goal.platform = id;
        change(&Level::goal, goal, {}, Gesture::None);
    }
    history_.endMacro();
    return std::nullopt;
}

void Document::remove(const ObjectRef& object) {
    const ObjectId id = object.id;
    if (object.kind == ObjectRef::Kind::Entity)
        changeObject<Entity>(&Level::entities, id, std::nullopt, tr("Delete"), Gesture::None);
    if (object.kind != ObjectRef::Kind::Platform) return;
    const std::optional<Rect> flag = level_.goal.kind == GoalKind::Platform && level_.goal.platform == id
                                         ? boundsOf(level_, {ObjectRef::Kind::Goal})
                                         : std::nullopt;
    if (flag) {
        history_.beginMacro(tr("Delete Platform"));
        change(&Level::goal, {GoalKind::Zone, {}, flag->left, flag->top, flag->width(), flag->height()}, {},
               Gesture::None);
    }
    changeObject<Platform>(&Level::platforms, id, std::nullopt, tr("Delete Platform"), Gesture::None);
    if (flag) history_.endMacro();
}

}  // namespace foothold::editor
