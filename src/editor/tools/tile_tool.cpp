#include "editor/tools/tile_tool.h"

#include "editor/canvas/art.h"
#include "editor/document/tile_painting.h"

namespace foothold::editor {
namespace {

/// A box is at most this many tiles a side.
constexpr long kLargestBox = 300;

Cells boxBetween(Cell from, Cell to) {
    to = {std::clamp(to.y, from.y - kLargestBox, from.y + kLargestBox),
          std::clamp(to.x, from.x - kLargestBox, from.x + kLargestBox)};
    Cells cells;
    for (long y = std::min(from.y, to.y); y <= std::max(from.y, to.y); ++y) {
        for (long x = std::min(from.x, to.x); x <= std::max(from.x, to.x); ++x) cells.insert(cells.end(), {y, x});
    }
    return cells;
}

}  // namespace

Qt::CursorShape TileTool::hover(const Pointer& pointer) {
    cursor_ = Cell::at(pointer.at);
    return Qt::CrossCursor;
}

void TileTool::press(const Pointer& pointer) {
    cursor_ = Cell::at(pointer.at);
    stroke_ = Stroke{document_->level(), document_->beginGesture(), *cursor_};
    document_->select({});
    drag(pointer);
}

void TileTool::drag(const Pointer& pointer) {
    if (!stroke_) return;
    const Cell to = Cell::at(pointer.at);
    const Cell from = std::exchange(cursor_, to).value_or(to);
    if (from == to && !stroke_->cells.empty()) return;
    // A quick stroke skips tiles between two events.
    const long steps = std::max({std::abs(to.x - from.x), std::abs(to.y - from.y), 1L});
    const Vec2 way = to.box().centre() - from.box().centre();
    for (long step = 0; step <= steps; ++step)
        stroke_->cells.insert(
            Cell::at(from.box().centre() + way * (static_cast<double>(step) / static_cast<double>(steps))));
    const Cells cells = pointer.shift ? boxBetween(stroke_->first, to) : stroke_->cells;
    if (kind_ != nullptr) {
        document_->edit(painted(stroke_->original, cells, *kind_), Document::tr("Paint"), stroke_->gesture);
    } else {
        document_->edit(withCellsErased(stroke_->original, cells), Document::tr("Erase"), stroke_->gesture);
    }
}

void TileTool::cancel() {
    if (stroke_) document_->cancelGesture(stroke_->gesture);
    stroke_.reset();
}

void TileTool::paint(QPainter& painter, const Sheet& sheet) const {
    if (!cursor_) return;
    painter.setPen(penOf(kind_ != nullptr ? theme().accent : colours::kDanger, 1.5));
    painter.drawRect(sheet.at(cursor_->box()));
    if (kind_ == nullptr) return;
    painter.setTransform(sheet.sceneToPixels);
    painter.setOpacity(0.5);
    paintPlatform(painter, {{}, *kind_}, toScene(cursor_->box()), toScene(cursor_->box()));
}

}  // namespace foothold::editor
