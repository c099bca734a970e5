// The tool that draws platforms.
#pragma once

#include <optional>

#include "editor/canvas/tool.h"
#include "editor/document/document.h"
#include "editor/tools/placement_guide.h"

namespace foothold::editor {

/// Draws a platform of one kind: a drag gives its size, and a click makes one of the usual size.
class PlatformTool final : public Tool {
public:
    PlatformTool(Document& document, PlacementGuide& guide, Platform model)
        : document_(&document), guide_(&guide), model_(std::move(model)) {}

    Qt::CursorShape hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void leave() override;
    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    struct Stroke {
        Vec2 from;
        Platform platform;
        Gesture gesture;
        bool moved = false;
    };

    Platform usualAt(const Pointer& pointer) const;
    /// Shows the reach round the platform, and lets that pull it.
    void guide(Platform& platform, const Pointer& pointer);

    Document* document_;
    PlacementGuide* guide_;
    Platform model_;  ///< What each new platform begins as.
    std::optional<Platform> ghost_;
    std::optional<Stroke> stroke_;
};

}  // namespace foothold::editor
