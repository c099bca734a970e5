// Draws the names of platforms.
#pragma once

#include "editor/canvas/sheet.h"
#include "level/level.h"

namespace foothold::editor {

/// Writes each platform's id under its top, where the designer chose the id and there is room.
class NameOverlay final : public Layer {
public:
    /// The level must outlive the overlay.
    explicit NameOverlay(const Level& level) : level_(&level) {}

    void setLevel(const Level& level) { level_ = &level; }
    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    const Level* level_;
};

}  // namespace foothold::editor
