#pragma once

#include <optional>
#include <variant>

#include "editor/document/document.h"
#include "editor/tools/tool.h"

namespace foothold::editor {

/// Selects, moves and resizes.
class SelectTool final : public Tool {
public:
    explicit SelectTool(Document& document) : document_(&document) {}

    Qt::CursorShape hover(const Pointer& pointer) override;
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    bool key(const QKeyEvent& event) override;
    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    using Object = std::variant<Platform, Entity, Start, Goal>;

    /// Which sides a drag takes along: -1 for the left or bottom, 1 for the right or top. Neither is a move.
    struct Handle {
        int x = 0;
        int y = 0;
        bool resizes() const { return x != 0 || y != 0; }
    };
    struct Grip {
        Object original;
        Handle handle;
        Vec2 from;
        Gesture gesture;
        bool moved = false;
    };

    std::optional<Object> selected() const;
    std::vector<std::pair<Handle, Vec2>> handles(double pixel) const;
    Handle handleAt(const Pointer& pointer) const;
    void put(const Object& object, const QString& what, Gesture gesture);

    Document* document_;
    std::optional<Grip> grip_;
};

}  // namespace foothold::editor
