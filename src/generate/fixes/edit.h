// An edit of one platform, and how large it is.
#pragma once

#include <optional>
#include <vector>

#include "level/level.h"

namespace foothold {

enum class EditKind { Add, Remove, Move, Widen, Trim };

/// A change to one platform.
struct Edit {
    std::optional<Platform> before;  ///< None if it is added.
    std::optional<Platform> after;   ///< None if it is removed.

    EditKind kind() const;
    const ObjectId& id() const { return (before ? *before : after.value()).id; }

    /// How much a designer would feel it, in about tiles: the way moved or the length changed, or the area added or
    /// removed, each with a charge for touching the level at all.
    double size() const;

    friend bool operator==(const Edit&, const Edit&) = default;
};

using Edits = std::vector<Edit>;

double sizeOf(const Edits& edits);

/// Entities and the start that stand on a platform go along with it.
Level applied(Level level, const Edits& edits);

/// The edits that turn the platforms of one level into those of another.
Edits editsBetween(const Level& before, const Level& after);

/// False if an edit breaks a rule, touches what is locked, or makes a platform overlap one that it did not.
bool areSound(const Level& level, const Edits& edits);

/// The platforms that come within `window` sideways, and all else as it is.
Level cropped(const Level& level, const Rect& window);

/// 1 for a level that is made of whole tiles, else 0.5.
double gridOf(const Level& level);

}  // namespace foothold
