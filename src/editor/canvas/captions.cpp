#include "editor/canvas/captions.h"

#include <QPainter>
#include <algorithm>

namespace foothold::editor {

QFont captionFont(bool bold, int pixels) {
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(bold);
    return font;
}

bool LabelPlacer::add(QPointF centre, const QString& text, const QColor& fill) {
    if (!area_.contains(centre)) return false;
    const QFont font = captionFont(true, 11);
    QRectF box(0, 0, QFontMetricsF(font).horizontalAdvance(text) + 9, 16);
    for (const double shift : {0.0, -17.0, 17.0}) {
        box.moveCenter(centre + QPointF(0, shift));
        box.moveLeft(std::clamp(box.left(), area_.left(), std::max(area_.left(), area_.right() - box.width())));
        if (std::any_of(taken_.begin(), taken_.end(), [&](const QRectF& other) { return other.intersects(box); }))
            continue;
        reserve(box);
        painter_->setPen(penOf(theme().paper, 1));
        painter_->setBrush(fill);
        painter_->drawRoundedRect(box, 5, 5);
        painter_->setFont(font);
        painter_->setPen(qGray(fill.rgb()) > 150 ? colours::kBlack : colours::kWhite);
        painter_->drawText(box, Qt::AlignCenter, text);
        return true;
    }
    return false;
}

void paintPanel(QPainter& painter, const QRectF& box) {
    painter.setPen(penOf(theme().border, 1));
    painter.setBrush(faded(theme().paper, 0.95));
    painter.drawRoundedRect(QRectF(box.toRect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

void paintCard(QPainter& painter, const Sheet& sheet, QPointF anchor, const QStringList& lines) {
    constexpr double kLine = 17;
    constexpr double kPadding = 8;
    constexpr double kGap = 18;
    double width = 0;
    for (qsizetype i = 0; i < lines.size(); ++i)
        width = std::max(width, QFontMetricsF(captionFont(i == 0)).horizontalAdvance(lines[i]));
    QRectF box(0, 0, width + 2 * kPadding, static_cast<double>(lines.size()) * kLine + 2 * kPadding);
    box.moveBottomLeft(anchor + QPointF(kGap, -kGap));
    if (box.right() > sheet.area.right())
        box.moveLeft(std::max(sheet.area.left(), sheet.area.right() - box.width() - 4));
    if (box.top() < sheet.area.top()) box.moveTop(anchor.y() + kGap);
    paintPanel(painter, box);
    painter.setPen(theme().ink);
    for (qsizetype i = 0; i < lines.size(); ++i) {
        painter.setFont(captionFont(i == 0));
        painter.drawText(
            QRectF(box.left() + kPadding, box.top() + kPadding + static_cast<double>(i) * kLine, width + 2, kLine),
            Qt::AlignVCenter, lines[i]);
    }
}

void paintPath(QPainter& painter, const Sheet& sheet, const std::vector<Vec2>& path, const QPen& pen) {
    QPolygonF line;
    for (const Vec2 point : path) line << sheet.at(point);
    if (!line.boundingRect().adjusted(-1, -1, 1, 1).intersects(sheet.area)) return;
    painter.setPen(pen);
    painter.drawPolyline(line);
}

void paintHeadline(QPainter& painter, const Sheet& sheet, const QString& text) {
    painter.setFont(captionFont(true));
    const QString fitted = painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(sheet.area.width()) - 40);
    QRectF box(0, sheet.area.top() + 8, painter.fontMetrics().horizontalAdvance(fitted) + 24, 28);
    box.moveLeft(sheet.area.center().x() - box.width() / 2);
    paintPanel(painter, box);
    painter.setPen(theme().ink);
    painter.drawText(box, Qt::AlignCenter, fitted);
}

void paintMeasure(QPainter& painter, const Sheet& sheet, const Rect& box) {
    const QRectF pixels = sheet.at(box);
    const QString text = QString("%1, %2   %3 × %4").arg(box.left).arg(box.top).arg(box.width()).arg(box.height());
    LabelPlacer(painter, sheet)
        .add({pixels.center().x(), std::min(pixels.bottom() + 20, sheet.area.bottom() - 12)}, text, theme().accent);
}

}  // namespace foothold::editor
