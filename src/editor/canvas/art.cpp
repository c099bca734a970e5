#include "editor/canvas/art.h"

#include <QPainter>
#include <QPainterPath>
#include <cmath>

namespace foothold::editor {
namespace {

/// Below this many pixels a tile, patterns would be noise.
constexpr double kDetailZoom = 7;

// Muted, so that the arcs stand out.
QColor fillOf(const Platform& platform) {
    if (isSpiked(platform)) return {0x7A, 0x55, 0x5C};
    if (platform.kind == PlatformKind::Moving) return {0x8D, 0x86, 0xB8};
    if (platform.kind == PlatformKind::Fading) return {0xE6, 0xD9, 0xBC};
    if (platform.kind == PlatformKind::OneWay) return {0xB9, 0xA3, 0x85};
    switch (platform.look) {
        case Look::Ground: return {0xBC, 0xB4, 0xA4};
        case Look::Stone: return {0xAD, 0xB5, 0xBF};
        case Look::Brick: return {0xCB, 0xAA, 0x98};
        case Look::Pipe: return {0x9C, 0xBF, 0xA2};
    }
    return {};
}

void paintCourses(QPainter& painter, const QRectF& box, const QRectF& part, double height, bool staggered) {
    QList<QLineF> lines;
    for (auto row = static_cast<int>((part.top() - box.top()) / height); box.top() + row * height < part.bottom();
         ++row) {
        const double top = box.top() + row * height;
        if (row > 0) lines << QLineF(part.left(), top, part.right(), top);
        const double shift = staggered && row % 2 == 1 ? 0.5 : 1;
        for (auto column = static_cast<int>(part.left() - box.left());
             box.left() + column + shift < part.right() - 0.01; ++column) {
            const double x = box.left() + column + shift;
            lines << QLineF(x, top, x, std::min(top + height, box.bottom()));
        }
    }
    painter.drawLines(lines);
}

/// Teeth along the top, and along the bottom of a floating one, within its box: all of the box kills.
void paintSpikes(QPainter& painter, const QRectF& box, const QRectF& part, bool below, const QColor& fill) {
    const double depth = std::min(0.45, box.height() * (below ? 0.4 : 0.6));
    const double width = box.width() / std::max(1.0, std::round(box.width() / 0.5));
    QPainterPath teeth;
    for (auto i = static_cast<int>((part.left() - box.left()) / width); box.left() + (i + 0.01) * width < part.right();
         ++i) {
        const double x = box.left() + i * width;
        teeth.addPolygon(
            QPolygonF({{x, box.top() + depth}, {x + width / 2, box.top()}, {x + width, box.top() + depth}}));
        if (below)
            teeth.addPolygon(QPolygonF(
                {{x, box.bottom() - depth}, {x + width / 2, box.bottom()}, {x + width, box.bottom() - depth}}));
    }
    painter.fillPath(teeth, colours::kDanger);
    painter.fillRect(box.adjusted(0, depth, 0, below ? -depth : 0), fill);
}

void paintFlag(QPainter& painter, QPointF foot, double height, const QColor& colour) {
    painter.setPen(QPen(colours::kInk, 0.08, Qt::SolidLine, Qt::RoundCap));
    const QPointF top = foot - QPointF(0, height);
    painter.drawLine(foot, top);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({top, top + QPointF(0.85, 0.33), top + QPointF(0, 0.66)}));
}

}  // namespace

void paintPlatform(QPainter& painter, const Platform& platform, const QRectF& box, const QRectF& visible) {
    const QColor fill = fillOf(platform);
    const QRectF part = box.intersected(visible);
    const bool detailed = painter.transform().m11() >= kDetailZoom;
    if (isSpiked(platform)) {
        if (detailed) return paintSpikes(painter, box, part, !isGrounded(platform), fill);
        return painter.fillRect(box, colours::kDanger);
    }
    if (platform.kind == PlatformKind::OneWay) {
        painter.fillRect(box, faded(fill, 0.25));
        return painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), std::min(0.22, box.height()))),
                                fill.darker(135));
    }
    painter.fillRect(box, fill);
    const bool plain = platform.kind == PlatformKind::Floating || platform.kind == PlatformKind::Grounded;
    painter.setPen(penFor(painter, fill.darker(112), 1));
    if (detailed && plain && platform.look == Look::Stone) paintCourses(painter, box, part, 1, false);
    if (detailed && plain && platform.look == Look::Brick) paintCourses(painter, box, part, 0.5, true);
    if (plain && platform.look == Look::Ground)
        painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), std::min(0.22, box.height()))),
                         QColor(0x8F, 0xAA, 0x7E));
    if (plain && platform.look == Look::Pipe) {
        painter.fillRect(QRectF(box.left() + box.width() * 0.15, box.top(), box.width() * 0.15, box.height()),
                         fill.lighter(112));
        painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), std::min(0.4, box.height()))), fill.darker(115));
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(penFor(painter, fill.darker(platform.kind == PlatformKind::Fading ? 190 : 135), 1,
                          platform.kind == PlatformKind::Fading ? Qt::DashLine : Qt::SolidLine));
    painter.drawRect(box);
}

void paintTrack(QPainter& painter, const QRectF& box, const QRectF& swept) {
    const QColor colour(0x8D, 0x86, 0xB8);
    const QRectF first(swept.topLeft(), box.size());
    const QRectF last = first.translated(swept.width() - box.width(), swept.height() - box.height());
    painter.setBrush(faded(colour, 0.16));
    painter.setPen(penFor(painter, colour, 1, Qt::DotLine));
    painter.drawRects(QList<QRectF>{first, last});
    painter.setPen(penFor(painter, colour, 1.5, Qt::DashLine));
    painter.drawLine(first.center(), last.center());
}

void paintEntity(QPainter& painter, EntityKind kind, const QRectF& box, bool lit) {
    const QPointF foot(box.center().x(), box.bottom());
    if (kind == EntityKind::Checkpoint)
        return paintFlag(painter, foot, 1.6, lit ? colours::kGoal : QColor(0x9A, 0xA6, 0xB4));
    painter.setPen(Qt::NoPen);
    if (kind == EntityKind::Coin) {
        painter.setBrush(QColor(0xE3, 0xC5, 0x6B));
        return painter.drawEllipse(box.center(), 0.22, 0.3);
    }
    painter.setBrush(QColor(0xB5, 0x9C, 0xA3));
    painter.drawChord(QRectF(foot.x() - 0.4, foot.y() - 0.6, 0.8, 1.2), 0, 180 * 16);
    if (kind == EntityKind::SpikyEnemy)
        painter.drawPolygon(
            QPolygonF({foot + QPointF(-0.2, -0.45), foot + QPointF(0, -0.95), foot + QPointF(0.2, -0.45)}));
    painter.setBrush(colours::kPaper);
    for (const double side : {-0.14, 0.14}) painter.drawEllipse(foot + QPointF(side, -0.3), 0.07, 0.07);
}

void paintCharacter(QPainter& painter, const QRectF& body, double facing) {
    const double unit = std::min(body.width(), body.height());
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours::kAccent);
    painter.drawRoundedRect(body, unit / 5, unit / 5);
    for (const double side : {-0.18, 0.18}) {
        const QPointF eye(body.center().x() + unit * (side + 0.12 * facing), body.top() + unit * 0.38);
        painter.setBrush(colours::kPaper);
        painter.drawEllipse(eye, unit * 0.13, unit * 0.17);
        painter.setBrush(colours::kInk);
        painter.drawEllipse(eye + QPointF(unit * 0.04 * facing, 0), unit * 0.06, unit * 0.08);
    }
}

void paintGoal(QPainter& painter, GoalKind kind, const QRectF& box) {
    if (kind == GoalKind::Zone) {
        painter.setBrush(faded(colours::kGoal, 0.14));
        painter.setPen(penFor(painter, colours::kGoal, 1, Qt::DashLine));
        painter.drawRect(box);
    }
    const double x = box.center().x() - (kind == GoalKind::Line ? 0 : 0.3);
    paintFlag(painter, {x, box.bottom()}, kind == GoalKind::Line ? box.height() : 1.9, colours::kGoal);
}

}  // namespace foothold::editor
