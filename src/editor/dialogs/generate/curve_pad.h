// The widget for drawing how risk is spread along a level.
#pragma once

#include <QWidget>

#include "base/geometry.h"
#include "level/recipe.h"

namespace foothold::editor {

/// Shows how a recipe spreads the risk along the level, and lets the user draw that with the mouse.
class CurvePad : public QWidget {
    Q_OBJECT

public:
    /// The recipe must outlive the pad.
    explicit CurvePad(Recipe& recipe);

signals:
    void drawn();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QRectF area() const { return QRectF(rect()).adjusted(4, 4, -4, -4); }
    Vec2 valueAt(QPointF pixel) const;

    Recipe* recipe_;
    Vec2 last_;
};

/// Makes the recipe's curve a drawn one of the shape that it has.
void makeDrawn(Recipe& recipe);

}  // namespace foothold::editor
