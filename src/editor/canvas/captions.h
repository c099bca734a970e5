// Paints labels, cards and paths over the level.
#pragma once

#include <QFont>
#include <QStringList>
#include <vector>

#include "editor/canvas/sheet.h"

namespace foothold::editor {

QFont captionFont(bool bold = false, int pixels = 12);

/// Places small labels so that none covers another; the earlier ones win.
class LabelPlacer {
public:
    LabelPlacer(QPainter& painter, const Sheet& sheet) : painter_(&painter), area_(sheet.area) {}

    void reserve(const QRectF& box) { taken_.push_back(box); }

    /// A filled label at or near `centre`. False if there is no room.
    bool add(QPointF centre, const QString& text, const QColor& fill);

private:
    QPainter* painter_;
    QRectF area_;
    std::vector<QRectF> taken_;
};

/// A plain box with a border, as under the legend.
void paintPanel(QPainter& painter, const QRectF& box);

/// Lines of plain text in a box beside `anchor`, kept on the sheet; the first is bold.
void paintCard(QPainter& painter, const Sheet& sheet, QPointF anchor, const QStringList& lines);

/// A path of the feet.
void paintPath(QPainter& painter, const Sheet& sheet, const std::vector<Vec2>& path, const QPen& pen);

/// One line of text in a box, at the top of the sheet.
void paintHeadline(QPainter& painter, const Sheet& sheet, const QString& text);

/// The position and size of something being dragged.
void paintMeasure(QPainter& painter, const Sheet& sheet, const Rect& box);

}  // namespace foothold::editor
