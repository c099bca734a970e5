// The tool that selects, moves and resizes.
#pragma once

#include <optional>

#include "editor/tools/handles.h"
#include "editor/tools/placement_guide.h"

namespace foothold::editor {

/// Selects, moves and resizes.
class SelectTool final : public Tool {
public:
    SelectTool(Document& document, PlacementGuide& guide) : document_(&document), guide_(&guide) {}

    Qt::CursorShape hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    bool key(const QKeyEvent& event, const Pointer& pointer) override;
    bool picksArcs() const override { return true; }
    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    /// A drag of a handle, else of an object, else of a rubber band.
    struct Grip {
        Level original;
        Selection before;
        Vec2 from;
        Gesture gesture;
        std::optional<Handle> handle;
        std::optional<ObjectRef> object;
        bool adds = false;  ///< Shift or Ctrl was held at the press.
        bool moved = false;
        std::optional<Rect> band{};
    };

    std::vector<Handle> handles(double pixel) const;
    void move(const Grip& grip, const Pointer& pointer);
    void sweep(Grip& grip, const Pointer& pointer);
    /// The grip's object in `level`, if it is a platform to stand on.
    static const Platform* footholdOf(const Grip& grip, const Level& level);

    Document* document_;
    PlacementGuide* guide_;
    std::optional<Grip> grip_;
    Gesture nudge_ = Gesture::None;
};

}  // namespace foothold::editor
