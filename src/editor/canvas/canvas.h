// The widget that shows the level and takes the mouse.
#pragma once

#include <QGraphicsView>
#include <optional>
#include <vector>

#include "editor/canvas/sheet.h"

namespace foothold::editor {

class Tool;
struct Pointer;

/// The view of the level. It pans and zooms, hands the left button to a tool, and draws layers on top.
class Canvas : public QGraphicsView {
    Q_OBJECT

public:
    explicit Canvas(QGraphicsScene* scene, QWidget* parent = nullptr);

    Sheet sheet() const;

    /// Null for none, as during play.
    void setTool(Tool* tool);
    void setLayers(std::vector<const Layer*> layers);

    /// In tiles.
    double grid() const { return grid_; }
    void setGrid(double step) { grid_ = step; }
    bool dragging() const { return dragging_; }
    /// Takes back the drag in progress, if there is one.
    void endDrag();

    /// Makes room to scroll round `bounds`.
    void allow(const Rect& bounds);
    void lookAt(Vec2 centre, double pixelsPerTile);
    void zoomBy(double factor);
    void fit(const Rect& bounds);
    /// Brings `box` into the middle, large enough to read, unless it already is in plain view.
    void reveal(const Rect& box);
    /// Fits a small level, and shows a long one from its start at a size that can be read.
    void frame(const Rect& bounds, Vec2 start);

signals:
    /// None when the pointer has left.
    void pointerMoved(std::optional<foothold::Vec2> point);
    /// The left button is about to go to the tool.
    void pressed();
    void escaped();
    void viewChanged();
    /// The right button was clicked, and not dragged.
    void menuRequested(foothold::Vec2 point, QPoint onScreen);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    bool event(QEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;

private:
    void zoomAbout(QPointF pixel, double factor);
    double scaleToFit(const Rect& bounds) const;
    double heightToShow(const Rect& bounds, double zoom) const;
    Pointer pointerAt(QPointF pixel, Qt::KeyboardModifiers keys) const;

    Tool* tool_ = nullptr;
    std::vector<const Layer*> layers_;
    Rect bounds_;
    std::optional<std::pair<Rect, Vec2>> framed_;  ///< Redone on each resize, until the user takes over the view.
    std::optional<Vec2> grabbed_;                  ///< The point of the world held while panning.
    bool spaceHeld_ = false;
    QPointF pressedAt_;
    double grid_ = 0.5;
    bool dragging_ = false;
};

}  // namespace foothold::editor
