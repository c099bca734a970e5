// The names of a level's platforms and entities.
#pragma once

#include <compare>
#include <optional>
#include <string>

#include "base/parameter.h"

namespace foothold {

/// The lasting name of a platform or an entity, unique in its level.
struct ObjectId {
    std::string text;

    bool operator==(const ObjectId&) const = default;
    bool operator<(const ObjectId& other) const { return text < other.text; }
};

std::optional<Violation> check(const ObjectId& id);

}  // namespace foothold
