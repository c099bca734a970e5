#pragma once

#include <optional>

#include "level/level.h"

namespace foothold::editor {

/// Something in a level that can be selected.
struct ObjectRef {
    enum class Kind { Platform, Entity, Start, Goal };

    Kind kind = Kind::Start;
    ObjectId id{};  ///< Of a platform or an entity.

    friend bool operator==(const ObjectRef&, const ObjectRef&) = default;
};

const Entity* findEntity(const Level& level, const ObjectId& id);

/// Where the object is drawn; none if the level has no such thing.
std::optional<Rect> boundsOf(const Level& level, const ObjectRef& object);

/// The topmost object within `slack` tiles of `point`.
std::optional<ObjectRef> objectAt(const Level& level, Vec2 point, double slack);

/// The topmost platform within `slack` tiles of `point`, or null.
const Platform* platformAt(const Level& level, Vec2 point, double slack);

}  // namespace foothold::editor
