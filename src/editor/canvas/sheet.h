// Maps between the level and pixels, and defines a layer drawn over the level.
#pragma once

#include <QColor>
#include <QPainter>
#include <QPen>
#include <QRectF>
#include <QTransform>

#include "base/geometry.h"
#include "editor/canvas/theme.h"

namespace foothold::editor {

// A scene unit is a tile, but the scene's y points down.
inline QPointF toScene(Vec2 point) {
    return {point.x, -point.y};
}
inline QRectF toScene(const Rect& box) {
    return {box.left, -box.top, box.width(), box.height()};
}
inline Vec2 toWorld(QPointF point) {
    return {point.x(), -point.y()};
}
inline Rect toWorld(const QRectF& box) {
    return {box.left(), -box.bottom(), box.right(), -box.top()};
}

/// The pixels that are drawn on, in the window or in an image, and where the world lies on them.
struct Sheet {
    QTransform sceneToPixels;
    QRectF area;
    bool live = false;  ///< In a window, where a frame matters more than the last of a thousand arcs.

    QPointF at(Vec2 point) const { return sceneToPixels.map(toScene(point)); }
    QRectF at(const Rect& box) const { return sceneToPixels.mapRect(toScene(box)); }
    Vec2 worldAt(QPointF pixel) const { return toWorld(sceneToPixels.inverted().map(pixel)); }
    Rect visible() const { return toWorld(sceneToPixels.inverted().mapRect(area)); }
    double pixelsPerTile() const { return sceneToPixels.m11(); }
};

/// Something drawn over the level, in pixels.
class Layer {
public:
    Layer() = default;
    virtual ~Layer() = default;
    Layer(const Layer&) = delete;
    Layer& operator=(const Layer&) = delete;

    virtual void paint(QPainter& painter, const Sheet& sheet) const = 0;
};

/// A pen for a painter in pixels. It is not cosmetic: that would be too thin on a dense screen, and some SVG viewers
/// scale it.
inline QPen penOf(const QColor& colour, double pixels, Qt::PenStyle style = Qt::SolidLine) {
    return {colour, pixels, style, style == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin};
}

/// The same for a painter in scene units.
inline QPen penFor(const QPainter& painter, const QColor& colour, double pixels, Qt::PenStyle style = Qt::SolidLine) {
    return {colour, pixels / painter.transform().m11(), style, Qt::FlatCap, Qt::MiterJoin};
}

inline QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

}  // namespace foothold::editor
