// A scatter plot that can be pointed at.
#pragma once

#include <QWidget>

#include "report/scatter_plot.h"

namespace foothold::editor {

/// Pointing names a point, and a click picks it.
class ScatterPlot : public QWidget {
    Q_OBJECT

public:
    ScatterPlot();

    void present(ScatterData data);
    const ScatterData& plotted() const { return data_; }
    QPointF placeOf(Vec2 value) const;

signals:
    void picked(std::size_t point);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QRectF area() const { return QRectF(rect()).adjusted(66, 14, -22, -44); }
    std::optional<std::size_t> pointAt(QPointF pixel) const;
    void paintAxes(QPainter& painter) const;

    ScatterData data_;
    Rect frame_{0, 0, 1, 1};
    std::optional<std::size_t> hovered_;
};

}  // namespace foothold::editor
