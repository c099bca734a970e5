// Refers to the things in a level that can be selected.
#pragma once

#include <optional>
#include <set>
#include <tuple>

#include "level/level.h"

namespace foothold::editor {

/// Something in a level that can be selected.
struct ObjectRef {
    enum class Kind { Platform, Entity, Start, Goal };

    Kind kind = Kind::Start;
    ObjectId id{};  ///< Of a platform or an entity.

    friend bool operator==(const ObjectRef&, const ObjectRef&) = default;
    friend auto operator<=>(const ObjectRef& a, const ObjectRef& b) {
        return std::tie(a.kind, a.id.text) <=> std::tie(b.kind, b.id.text);
    }
};

inline ObjectRef refTo(const Platform& platform) {
    return {ObjectRef::Kind::Platform, platform.id};
}
inline ObjectRef refTo(const Entity& entity) {
    return {ObjectRef::Kind::Entity, entity.id};
}

using Selection = std::set<ObjectRef>;

/// Something that is placed, as the editor lists it.
struct Placed {
    ObjectRef ref;
    Rect box;
    bool hidden = false;
    bool locked = false;

    bool canBePicked() const { return !hidden && !locked; }
};

/// The start, the goal, the platforms and the entities.
std::vector<Placed> objectsOf(const Level& level);
/// Just those that are selected.
std::vector<Placed> objectsOf(const Level& level, const Selection& selection);
/// None if there is nothing.
std::optional<Rect> boundsOf(const std::vector<Placed>& objects);

const Entity* findEntity(const Level& level, const ObjectId& id);

/// Where the object is drawn; none if the level has no such thing.
std::optional<Rect> boundsOf(const Level& level, const ObjectRef& object);

/// The topmost object within `slack` tiles of `point` that is neither hidden nor locked.
std::optional<ObjectRef> objectAt(const Level& level, Vec2 point, double slack);

/// The topmost platform at `point` that is not hidden, or null.
const Platform* platformAt(const Level& level, Vec2 point);

}  // namespace foothold::editor
