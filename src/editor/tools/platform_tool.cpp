#include "editor/tools/platform_tool.h"

#include <QPainter>

#include "editor/canvas/art.h"
#include "editor/canvas/captions.h"

namespace foothold::editor {

Platform PlatformTool::usualAt(const Pointer& pointer) const {
    Platform platform = model_;
    platform.x = pointer.snapped(pointer.at.x);
    platform.y = pointer.snapped(pointer.at.y);
    const PlatformKindInfo& info = infoOf(platform.kind);
    platform.width = info.usualSize.x;
    platform.height = info.usualSize.y;
    if (info.upright) {
        platform.x = pointer.snapped(pointer.at.x - platform.width / 2);
        platform.y += platform.height;
    }
    return platform;
}

Qt::CursorShape PlatformTool::hover(const Pointer& pointer) {
    ghost_ = usualAt(pointer);
    guide(*ghost_, pointer);
    return Qt::CrossCursor;
}

void PlatformTool::guide(Platform& platform, const Pointer& pointer) {
    if (!canBeStoodOn(platform)) return;
    const Rect box = boundsOf(platform, document_->level().world.deathHeight);
    guide_->follow(box, {refTo(platform)});
    platform.x = tidy(platform.x + guide_->pullOn(box, pointer).value_or(0));
}

void PlatformTool::leave() {
    ghost_.reset();
    guide_->end();
}

void PlatformTool::press(const Pointer& pointer) {
    stroke_ = Stroke{pointer.at, usualAt(pointer), document_->beginGesture()};
    stroke_->platform.id =
        freshId(document_->level(), infoOf(model_.kind).upright ? infoOf(model_.kind).key : "platform");
    guide(stroke_->platform, pointer);
}

void PlatformTool::drag(const Pointer& pointer) {
    if (!stroke_ || !(stroke_->moved || pointer.hasLeft(stroke_->from))) return;
    stroke_->moved = true;
    const Rect box = Rect::at(pointer.snapped(stroke_->from)).united(Rect::at(pointer.snapped(pointer.at)));
    Platform& platform = stroke_->platform;
    platform.x = box.left;
    platform.y = box.top;
    platform.width = tidy(std::max(box.width(), model_.kind == PlatformKind::Ladder ? 1 : pointer.step()));
    platform.height = box.height() > 0 && !isGrounded(platform) ? tidy(box.height()) : usualAt(pointer).height;
    guide(platform, pointer);
    if (!document_->put(platform, Document::tr("Draw Platform"), stroke_->gesture))
        document_->select({refTo(platform)});
}

void PlatformTool::release(const Pointer& /*pointer*/) {
    if (stroke_ && !document_->put(stroke_->platform, Document::tr("Draw Platform"), stroke_->gesture)) {
        document_->select({refTo(stroke_->platform)});
        guide_->settle(stroke_->platform, stroke_->gesture);
    }
    stroke_.reset();
    leave();
}

void PlatformTool::cancel() {
    if (stroke_) document_->cancelGesture(stroke_->gesture);
    stroke_.reset();
    leave();
}

void PlatformTool::paint(QPainter& painter, const Sheet& sheet) const {
    const double deathHeight = document_->level().world.deathHeight;
    if (stroke_ && stroke_->moved) return paintMeasure(painter, sheet, boundsOf(stroke_->platform, deathHeight));
    if (!ghost_) return;
    const QRectF box = toScene(boundsOf(*ghost_, deathHeight));
    painter.setTransform(sheet.sceneToPixels);
    painter.setOpacity(0.5);
    paintPlatform(painter, *ghost_, box, box);
}

}  // namespace foothold::editor
