// A small bar or step chart.
#pragma once

#include <QWidget>
#include <functional>
#include <optional>
#include <vector>

#include "reach/graph/graph.h"

namespace foothold::editor {

/// A small bar or step chart whose points each stand for a move. Pointing names the point, and a click picks its move.
class Chart : public QWidget {
    Q_OBJECT

public:
    struct Point {
        double x = 0;  ///< Not used by bars, which are evenly spaced.
        double y = 0;
        QColor colour;
        QString caption;
        std::optional<MoveIndex> move;
    };

    struct Plot {
        enum class Style { Bars, Steps };

        Style style = Style::Bars;
        QString title;  ///< Or what to say if there are no points.
        std::vector<Point> points;
        double top = 1;
        std::function<QString(double)> xText;
        std::function<QString(double)> yText;
    };

    explicit Chart(QWidget* parent = nullptr);

    void setPlot(Plot plot);
    const Plot& plot() const { return plot_; }
    /// Where a point is drawn.
    QPointF placeOf(std::size_t point) const;

signals:
    void picked(foothold::MoveIndex move);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    QRectF area() const;
    std::optional<std::size_t> pointAt(QPointF pixel) const;
    void paintAxes(QPainter& painter) const;

    Plot plot_;
    std::optional<std::size_t> hovered_;
};

}  // namespace foothold::editor
