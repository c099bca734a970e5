// Paints an imported map's own tiles.
#pragma once

#include <QImage>
#include <memory>

#include "editor/canvas/sheet.h"
#include "formats/art.h"

namespace foothold::editor {

/// A linked level's own tile art. An image that cannot be read is left out.
class Backdrop {
public:
    explicit Backdrop(std::shared_ptr<const Art> art);

    const std::shared_ptr<const Art>& art() const { return art_; }
    bool hasImages() const;

    /// For a painter in scene units.
    void paint(QPainter& painter, const Rect& visible) const;

private:
    std::shared_ptr<const Art> art_;
    std::vector<QImage> images_;
    std::vector<Rect> bounds_;  ///< Of each sprite.
};

}  // namespace foothold::editor
