#include "editor/canvas/icons.h"

#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <functional>

#include "editor/canvas/art.h"

namespace foothold::editor {
namespace {

using Drawing = std::function<void(QPainter&)>;

/// Paints at the size and in the theme of the moment, so it is sharp on any screen.
class Painted final : public QIconEngine {
public:
    Painted(double tiles, Drawing art) : tiles_(tiles), art_(std::move(art)) {}

    QIconEngine* clone() const override { return new Painted(tiles_, art_); }

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State /*state*/) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        if (mode == QIcon::Selected) {  // Else it is lost on the highlight.
            QPainterPath backing;
            backing.addRoundedRect(box, 3, 3);
            painter->fillPath(backing, theme().paper);
        }
        const double side = std::min(box.width(), box.height());
        painter->translate(QRectF(box).center() - QPointF(side, side) / 2);
        painter->scale(side / tiles_, side / tiles_);
        art_(*painter);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

private:
    double tiles_;
    Drawing art_;
};

/// `art` paints a square of `tiles` a side.
QIcon iconOf(double tiles, Drawing art) {
    return QIcon(new Painted(tiles, std::move(art)));
}

/// A line drawing, 12 units a side.
QIcon unratedViewOf(const Drawing& art, double opacity = 1) {
    return iconOf(12, [=](QPainter& painter) {
        painter.setPen(QPen(faded(theme().muted, opacity), 0.9, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(Qt::NoBrush);
        art(painter);
    });
}

}  // namespace

QIcon brushIcon() {
    return unratedViewOf([](QPainter& painter) {
        for (const QPointF corner : {QPointF(1, 7.5), {4.5, 7.5}, {1, 4}})
            painter.fillRect(QRectF(corner, QSizeF(3.1, 3.1)), theme().muted);
        painter.setPen(QPen(theme().accent, 1.7, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QLineF(6.4, 5.8, 10.6, 1.4));
    });
}

QIcon eraserIcon() {
    return unratedViewOf([](QPainter& painter) {
        painter.drawPolygon(QPolygonF({{1.5, 7.5}, {7, 2}, {10.5, 5.5}, {6, 10}, {4, 10}}));
        painter.drawLine(QLineF(4, 10, 10.5, 10));
        painter.setBrush(theme().accent);
        painter.drawPolygon(QPolygonF({{4, 5}, {7, 2}, {10.5, 5.5}, {7.5, 8.5}}));
    });
}

QIcon whyIcon() {
    return unratedViewOf([](QPainter& painter) {
        painter.drawLines(QList<QLineF>{{0.8, 10.5, 3.5, 10.5}, {8.5, 10.5, 11.2, 10.5}});
        painter.setPen(QPen(theme().accent, 1.1, Qt::SolidLine, Qt::RoundCap));
        painter.drawArc(QRectF(4, 1.2, 4, 4), -90 * 16, 260 * 16);
        painter.drawLine(QLineF(6, 5.2, 6, 6.3));
        painter.drawPoint(QPointF(6, 8.3));
    });
}

QIcon eyeIcon(bool open) {
    return unratedViewOf(
        [open](QPainter& painter) {
            painter.drawEllipse(QPointF(6, 6), 4.8, 2.9);
            painter.drawEllipse(QPointF(6, 6), 0.9, 0.9);
            if (!open) painter.drawLine(QLineF(1.5, 10.5, 10.5, 1.5));
        },
        open ? 0.55 : 1);
}

QIcon lockIcon(bool shut) {
    return unratedViewOf(
        [shut](QPainter& painter) {
            painter.drawArc(QRectF(shut ? 4 : 6.5, 1.8, 4, 7), 0, 180 * 16);
            if (shut) painter.setBrush(theme().muted);
            painter.drawRoundedRect(QRectF(2.8, 5.5, 6.4, 4.8), 0.8, 0.8);
        },
        shut ? 1 : 0.45);
}

QIcon problemIcon(bool serious) {
    return iconOf(12, [serious](QPainter& painter) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(serious ? colours::kDanger : colours::kGold);
        if (serious) return painter.drawEllipse(QPointF(6, 6), 4, 4);
        painter.drawPolygon(QPolygonF({{6, 1.8}, {10.5, 10}, {1.5, 10}}));
    });
}

QIcon platformIcon(PlatformKind kind, Stops blocks) {
    return iconOf(2.2, [kind, blocks](QPainter& painter) {
        Platform platform;
        platform.kind = kind;
        platform.blocks = blocks;
        if (blocks != Stops::Both) platform.look = Look::Stone;
        QRectF box(0.1, 0.7, 2, isGrounded(platform) ? 1.4 : 0.8);
        if (kind == PlatformKind::Ladder) box = {0.5, 0.1, 1.2, 2};
        if (kind == PlatformKind::Spring) box = {0.4, 0.8, 1.4, 1};
        if (kind == PlatformKind::Step) paintPlatform(painter, platform, {0.1, 1.4, 1, 0.6}, box);
        if (kind == PlatformKind::Step) box = {1.1, 0.8, 1, 1.2};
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
        painter.setBrush(theme().muted);
        painter.drawPolygon(QPolygonF({{3, 1}, {9.5, 7}, {6.6, 7.2}, {8, 10.4}, {6.7, 11}, {5.3, 7.9}, {3, 9.8}}));
    });
}

QIcon startIcon() {
    return iconOf(1.1, [](QPainter& painter) { paintCharacter(painter, {0.2, 0.1, 0.7, 0.9}, 1); });
}

QIcon goalIcon() {
    return iconOf(2.1, [](QPainter& painter) { paintGoal(painter, GoalKind::Platform, {0.5, 0, 1, 2}); });
}

QIcon entityIcon(Entity entity) {
    const bool tall = entity.kind == EntityKind::Checkpoint;
    const double size = entity.isFromFriends() ? 2.2 * halfSizeOf(entity.kind) : (tall ? 1.9 : 1.1);
    entity.x = tall ? 0.55 : size / 2;
    entity.y = -0.95 * size;
    return iconOf(size, [entity](QPainter& painter) { paintEntity(painter, entity); });
}

QIcon playIcon(bool playing) {
    return iconOf(12, [playing](QPainter& painter) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(playing ? colours::kDanger : colours::kGoal);
        painter.drawPolygon(playing ? QPolygonF(QRectF(2.5, 2.5, 7, 7)) : QPolygonF({{3, 2}, {10, 6}, {3, 10}}));
    });
}

}  // namespace foothold::editor
