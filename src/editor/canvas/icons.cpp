#include "editor/canvas/icons.h"

#include <QPainter>
#include <functional>

#include "editor/canvas/art.h"

namespace foothold::editor {
namespace {

/// `art` paints a square of `tiles` a side.
QIcon iconOf(double tiles, const std::function<void(QPainter&)>& art) {
    QIcon icon;
    for (const int size : {24, 48, 96}) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(size / tiles, size / tiles);
        art(painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

}  // namespace

QIcon platformIcon(PlatformKind kind) {
    return iconOf(2.2, [kind](QPainter& painter) {
        Platform platform;
        platform.kind = kind;
        QRectF box(0.1, 0.7, 2, isGrounded(platform) ? 1.4 : 0.8);
        if (kind == PlatformKind::Ladder) box = {0.5, 0.1, 1.2, 2};
        if (kind == PlatformKind::Spring) box = {0.4, 0.8, 1.4, 1};
        if (kind == PlatformKind::Moving) {
            box = {0.1, 1.4, 2, 0.6};
            paintTrack(painter, box, box.adjusted(0, -1.2, 0, 0));
        }
        paintPlatform(painter, platform, box, box);
    });
}

QIcon selectIcon() {
    return iconOf(12, [](QPainter& painter) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours::kMuted);
        painter.drawPolygon(QPolygonF({{3, 1}, {9.5, 7}, {6.6, 7.2}, {8, 10.4}, {6.7, 11}, {5.3, 7.9}, {3, 9.8}}));
    });
}

QIcon startIcon() {
    return iconOf(1.1, [](QPainter& painter) { paintCharacter(painter, {0.2, 0.1, 0.7, 0.9}, 1); });
}

QIcon goalIcon() {
    return iconOf(2.1, [](QPainter& painter) { paintGoal(painter, GoalKind::Platform, {0.5, 0, 1, 2}); });
}

QIcon entityIcon(EntityKind kind) {
    const bool tall = kind == EntityKind::Checkpoint;
    return iconOf(tall ? 1.9 : 1.1, [=](QPainter& painter) {
        paintEntity(painter, {{}, kind, 0.55, tall ? -1.75 : -1.05});
    });
}

QIcon playIcon(bool playing) {
    return iconOf(12, [playing](QPainter& painter) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(playing ? colours::kDanger : colours::kGoal);
        painter.drawPolygon(playing ? QPolygonF(QRectF(2.5, 2.5, 7, 7)) : QPolygonF({{3, 2}, {10, 6}, {3, 10}}));
    });
}

}  // namespace foothold::editor
