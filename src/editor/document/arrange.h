// Moves, aligns, copies and deletes a selection.
#pragma once

#include <functional>

#include "editor/document/object_ref.h"

namespace foothold::editor {

// What can be done to a selection. Each gives a new level, and leaves what is locked as it is.

/// A goal that is moved without its platform becomes a zone.
Level moved(Level level, const Selection& selection, Vec2 by);

/// The start and the goal stay.
Level erased(const Level& level, const Selection& selection);

/// `after`, with the goal made a zone in its old place if its platform has gone.
Level withGoalKept(const Level& before, Level after);

enum class Alignment { Left, Middle, Right, Top, Bottom };

/// Lines the objects up with the outermost of them.
Level aligned(Level level, const Selection& selection, Alignment alignment);

/// Keeps the first and the last, and evens out the gaps sideways, or the steps between the tops.
Level distributed(Level level, const Selection& selection, Axis axis);

enum class EditorFlag { Hidden, Locked };

/// This also changes what is locked.
Level flagged(Level level, const Selection& selection, EditorFlag flag, bool on);

/// A level of just the selected platforms and entities, to put on the clipboard.
Level clipOf(const Level& level, const Selection& selection);

/// Adds the platforms and entities of `clip`, under ids that are free, and gives those too.
std::pair<Level, Selection> pasted(Level level, const Level& clip, Vec2 by);

}  // namespace foothold::editor
