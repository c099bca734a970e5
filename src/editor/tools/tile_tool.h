// The brush and the eraser.
#pragma once

#include <optional>

#include "editor/canvas/tool.h"
#include "editor/document/document.h"
#include "level/tiles.h"

namespace foothold::editor {

/// Paints or rubs out whole tiles along a stroke or, with Shift, in a box.
class TileTool final : public Tool {
public:
    /// It paints the `kind` of the moment, which must outlive it. Without one it is the eraser.
    TileTool(Document& document, const PlatformKind* kind) : document_(&document), kind_(kind) {}

    Qt::CursorShape hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& /*pointer*/) override { stroke_.reset(); }
    void cancel() override;
    void leave() override { cursor_.reset(); }
    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    struct Stroke {
        Level original;
        Gesture gesture;
        Cell first;
        Cells cells{};
    };

    Document* document_;
    const PlatformKind* kind_;
    std::optional<Cell> cursor_;
    std::optional<Stroke> stroke_;
};

}  // namespace foothold::editor
