// The tool that places the start, the goal and entities.
#pragma once

#include <optional>
#include <variant>

#include "editor/canvas/tool.h"
#include "editor/document/document.h"

namespace foothold::editor {

enum class Landmark { Start, Goal };
/// An entity is the pattern for those that are placed.
using Marker = std::variant<Landmark, Entity>;

/// Places the start, the goal or an entity. Near or inside a platform, it stands on top of it.
/// A goal put inside a platform is that platform.
class MarkerTool final : public Tool {
public:
    MarkerTool(Document& document, Marker marker) : document_(&document), marker_(std::move(marker)) {}

    Qt::CursorShape hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void cancel() override { document_->cancelGesture(gesture_); }
    void leave() override { ghost_.reset(); }
    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    Vec2 footFor(const Pointer& pointer) const;
    Entity entityAt(Entity entity, Vec2 foot) const;

    Document* document_;
    Marker marker_;
    std::optional<Vec2> ghost_;
    Gesture gesture_ = Gesture::None;
    ObjectId id_;
};

}  // namespace foothold::editor
