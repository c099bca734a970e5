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
    // In the colour of the one who passes through.
    if (platform.blocks == Stops::Rectangle) return {0xF0, 0xD2, 0x7A};
    if (platform.blocks == Stops::Circle) return {0x8F, 0xD0, 0xA4};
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

void paintLadder(QPainter& painter, const QRectF& box, const QRectF& part) {
    const QColor wood(0x9C, 0x7C, 0x54);
    const double rail = std::min(0.1, box.width() / 4);
    const QRectF frame = box.adjusted(rail, 0, -rail, 0);
    painter.fillRect(box, faded(wood, 0.1));
    for (const double x : {frame.left(), frame.right() - rail})
        painter.fillRect(QRectF(x, box.top(), rail, box.height()), wood);
    for (auto rung = static_cast<int>((part.top() - box.top()) / 0.5); box.top() + rung * 0.5 < part.bottom() - 0.1;
         ++rung)
        painter.fillRect(QRectF(frame.left(), box.top() + rung * 0.5, frame.width(), 0.09), wood);
}

void paintSpring(QPainter& painter, const QRectF& box) {
    const double plate = std::min(0.16, box.height() / 3);
    const int coils = std::max(1, static_cast<int>(std::lround(box.width())));
    const double width = box.width() / coils;
    painter.fillRect(box, faded(theme().muted, 0.1));
    painter.setPen(QPen(theme().muted, 0.06, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    for (int coil = 0; coil < std::min(coils, 100); ++coil) {
        QPolygonF wire;
        for (int turn = 0; turn <= 3; ++turn)
            wire << QPointF(box.left() + width * (coil + (turn % 2 == 0 ? 0.25 : 0.75)),
                            box.top() + plate + (box.height() - 1.5 * plate) * turn / 3);
        painter.drawPolyline(wire);
    }
    painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), plate)), QColor(0x12, 0x9C, 0xA8));
    painter.fillRect(box.adjusted(0, box.height() - plate / 2, 0, 0), theme().muted);
}

}  // namespace

void paintPlatform(QPainter& painter, const Platform& platform, const QRectF& box, const QRectF& visible) {
    const QColor fill = fillOf(platform).darker(theme().dark && !isOneWay(platform) ? 165 : 100);
    const QRectF part = box.intersected(visible);
    const bool detailed = painter.transform().m11() >= kDetailZoom;
    if (isSpiked(platform)) {
        if (detailed) return paintSpikes(painter, box, part, !isGrounded(platform), fill);
        return painter.fillRect(box, colours::kDanger);
    }
    if (platform.kind == PlatformKind::Spring) return paintSpring(painter, box);
    if (platform.kind == PlatformKind::Ladder)
        return paintLadder(painter, box, detailed ? part : QRectF(box.topLeft(), QSizeF(0, 0.5)));
    if (isOneWay(platform)) {
        painter.fillRect(box, faded(fill, 0.25));
        return painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), std::min(0.22, box.height()))),
                                fill.darker(theme().dark ? 100 : 135));
    }
    painter.fillRect(box, fill);
    if (platform.kind == PlatformKind::Step) {
        // A ramp's edge, to tell it from a ledge that must be jumped.
        return painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), std::min(0.12, box.height()))),
                                QColor(0xC9, 0xA2, 0x4B));
    }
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
    painter.setPen(penFor(painter, fill.darker(theme().dark ? 72 : (platform.kind == PlatformKind::Fading ? 190 : 135)),
                          1, platform.kind == PlatformKind::Fading ? Qt::DashLine : Qt::SolidLine));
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

}  // namespace foothold::editor
