#include "editor/panels/chart.h"

#include <QMouseEvent>
#include <QPainter>
#include <algorithm>
#include <cmath>

#include "editor/canvas/captions.h"

namespace foothold::editor {

Chart::Chart(QWidget* parent) : QWidget(parent) {
    setMouseTracking(true);
    setMinimumHeight(110);
}

void Chart::setPlot(Plot plot) {
    plot_ = std::move(plot);
    hovered_.reset();
    update();
}

QRectF Chart::area() const {
    return QRectF(rect()).adjusted(48, 26, -16, -20);
}

QPointF Chart::placeOf(std::size_t point) const {
    const std::vector<Point>& points = plot_.points;
    double share = (static_cast<double>(point) + 0.5) / static_cast<double>(points.size());
    if (plot_.style == Plot::Style::Steps)
        share = points.back().x > points.front().x
                    ? (points[point].x - points.front().x) / (points.back().x - points.front().x)
                    : 0.5;
    return {area().left() + share * area().width(), area().bottom() - points[point].y / plot_.top * area().height()};
}

std::optional<std::size_t> Chart::pointAt(QPointF pixel) const {
    std::optional<std::size_t> nearest;
    const auto distance = [&](std::size_t i) {
        const QPointF offset = placeOf(i) - pixel;
        return std::hypot(offset.x(), plot_.style == Plot::Style::Steps ? offset.y() : 0);
    };
    for (std::size_t i = 0; i < plot_.points.size(); ++i) {
        if (!nearest || distance(i) < distance(*nearest)) nearest = i;
    }
    return nearest;
}

void Chart::paintAxes(QPainter& painter) const {
    const QRectF box = area();
    painter.setFont(captionFont(false, 11));
    for (const double share : {0.0, 0.5, 1.0}) {
        const double y = std::round(box.bottom() - share * box.height()) + 0.5;
        painter.setPen(penOf(theme().coarseGrid, 1));
        painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y));
        painter.setPen(theme().muted);
        painter.drawText(QRectF(0, y - 8, box.left() - 6, 16), Qt::AlignRight | Qt::AlignVCenter,
                         plot_.yText(share * plot_.top));
        const Qt::Alignment side = share == 0 ? Qt::AlignLeft : (share == 1 ? Qt::AlignRight : Qt::AlignHCenter);
        const double x =
            plot_.style == Plot::Style::Steps ? std::lerp(plot_.points.front().x, plot_.points.back().x, share) : share;
        painter.drawText(QRectF(box.left(), box.bottom() + 3, box.width(), 15), static_cast<int>(side), plot_.xText(x));
    }
}

void Chart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), theme().paper);
    painter.setFont(captionFont(hovered_.has_value()));
    painter.setPen(theme().ink);
    painter.drawText(QRectF(rect()).adjusted(8, 4, 0, 0), hovered_ ? plot_.points[*hovered_].caption : plot_.title);
    if (plot_.points.empty()) return;
    paintAxes(painter);

    const double slot = area().width() / static_cast<double>(plot_.points.size());
    for (std::size_t i = 0; i < plot_.points.size(); ++i) {
        const QPointF at = placeOf(i);
        const QColor& colour = plot_.points[i].colour;
        if (plot_.style == Plot::Style::Bars) {
            const double width = std::clamp(slot * 0.75, 1.0, 46.0);
            if (i == hovered_)
                painter.fillRect(QRectF(at.x() - slot / 2, area().top(), slot, area().height()),
                                 faded(theme().accent, 0.1));
            painter.fillRect(QRectF(QPointF(at.x() - width / 2, std::min(at.y(), area().bottom() - 2)),
                                    QPointF(at.x() + width / 2, area().bottom())),
                             colour);
            continue;
        }
        painter.setPen(penOf(colour, 2));
        if (i > 0) painter.drawPolyline(QPolygonF({placeOf(i - 1), {at.x(), placeOf(i - 1).y()}, at}));
        painter.setBrush(colour);
        if (i == hovered_) painter.drawEllipse(at, 3.5, 3.5);
    }
}

void Chart::mouseMoveEvent(QMouseEvent* event) {
    hovered_ = pointAt(event->position());
    setCursor(hovered_ && plot_.points[*hovered_].move ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void Chart::mousePressEvent(QMouseEvent* event) {
    const std::optional<std::size_t> point = pointAt(event->position());
    if (const auto move = point ? plot_.points[*point].move : std::nullopt) emit picked(*move);
}

void Chart::leaveEvent(QEvent* /*event*/) {
    hovered_.reset();
    update();
}

}  // namespace foothold::editor
