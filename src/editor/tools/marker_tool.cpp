#include "editor/tools/marker_tool.h"

#include <QPainter>

#include "editor/canvas/art.h"

namespace foothold::editor {
namespace {

/// A marker this many tiles above a platform comes down onto it.
constexpr double kMagnet = 1;

}  // namespace

Vec2 MarkerTool::footFor(const Pointer& pointer) const {
    const Level& level = document_->level();
    Vec2 foot = pointer.snapped(pointer.at);
    std::optional<double> ground;
    for (const Platform& platform : level.platforms) {
        Rect field = boundsOf(platform, level.world.deathHeight);
        field.top += kMagnet;
        if (!pointer.fine && !isSpiked(platform) && field.contains(pointer.at))
            ground = std::max(platform.y, ground.value_or(platform.y));
    }
    foot.y = ground.value_or(foot.y);
    return foot;
}

Qt::CursorShape MarkerTool::hover(const Pointer& pointer) {
    ghost_ = footFor(pointer);
    return Qt::CrossCursor;
}

void MarkerTool::press(const Pointer& pointer) {
    gesture_ = document_->beginGesture();
    checkpoint_ = freshId(document_->level(), "checkpoint");
    ghost_.reset();
    drag(pointer);
}

void MarkerTool::drag(const Pointer& pointer) {
    const Vec2 foot = footFor(pointer);
    if (marker_ == Marker::Start) {
        document_->put(Start{foot.x, foot.y}, Document::tr("Place Start"), gesture_);
        document_->select(ObjectRef{ObjectRef::Kind::Start});
    } else if (marker_ == Marker::Checkpoint) {
        if (document_->put(Entity{checkpoint_, EntityKind::Checkpoint, foot.x, foot.y},
                           Document::tr("Place Checkpoint"), gesture_))
            return;
        document_->select(ObjectRef{ObjectRef::Kind::Entity, checkpoint_});
    } else {
        const Platform* platform = platformAt(document_->level(), pointer.at, 0);
        const Goal goal = platform != nullptr && !isSpiked(*platform)
                              ? Goal{GoalKind::Platform, platform->id}
                              : Goal{GoalKind::Zone, {}, tidy(foot.x - 0.5), tidy(foot.y + 2)};
        document_->put(goal, Document::tr("Place Goal"), gesture_);
        document_->select(ObjectRef{ObjectRef::Kind::Goal});
    }
}

void MarkerTool::paint(QPainter& painter, const Sheet& sheet) const {
    if (!ghost_) return;
    painter.setTransform(sheet.sceneToPixels);
    painter.setOpacity(0.5);
    const QRectF box = toScene(boundsOf(Entity{{}, EntityKind::Checkpoint, ghost_->x, ghost_->y}));
    switch (marker_) {
        case Marker::Start: paintCharacter(painter, toScene(bodyAt(document_->level().character, *ghost_)), 1); break;
        case Marker::Goal: paintGoal(painter, GoalKind::Platform, box); break;
        case Marker::Checkpoint: paintEntity(painter, EntityKind::Checkpoint, box); break;
    }
}

}  // namespace foothold::editor
