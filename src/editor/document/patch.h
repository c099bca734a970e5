// The difference between two states of a level, for undo.
#pragma once

#include <array>
#include <vector>

#include "level/level.h"

namespace foothold::editor {

/// The difference between two states of a level, which can be made and taken back. It holds only the objects that
/// differ.
class Patch {
public:
    Patch(const Level& before, const Level& after);

    bool empty() const;
    void apply(Level& level) const { put(level, 1); }
    void revert(Level& level) const { put(level, 0); }

    /// The first rule that the parts which differ break, in `after`.
    std::optional<Violation> check(const Level& after) const;

private:
    /// A run of a list, before and after.
    template <class Object>
    struct Splice {
        std::ptrdiff_t at;
        std::array<std::vector<Object>, 2> sides;
    };

    template <class Object>
    static std::vector<Splice<Object>> splicesBetween(const std::vector<Object>& before,
                                                      const std::vector<Object>& after);
    void put(Level& level, std::size_t side) const;

    std::array<Level, 2> shells_;  ///< Without their objects.
    std::vector<Splice<Platform>> platforms_;
    std::vector<Splice<Entity>> entities_;
};

}  // namespace foothold::editor
