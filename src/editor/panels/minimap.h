// A small map of the whole level.
#pragma once

#include <QPixmap>
#include <QTimer>
#include <QWidget>

#include "editor/canvas/sheet.h"
#include "editor/document/document.h"

namespace foothold::editor {

class Canvas;

/// Where a level lies when it is drawn whole into `area`.
Sheet sheetToFit(const Level& level, const QRectF& area);

/// The whole level, with a frame round what the canvas shows. A click or a drag moves that.
class Minimap : public QWidget {
    Q_OBJECT

public:
    Minimap(const Document& document, Canvas& canvas);

    QSize sizeHint() const override { return {290, 64}; }
    Sheet sheet() const { return sheetToFit(document_->level(), rect()); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void drawLevel();

    const Document* document_;
    Canvas* canvas_;
    QTimer pause_;
    QPixmap picture_;
    Sheet drawnOn_;
    std::tuple<std::uint64_t, QSize, bool> drawnFor_;  ///< The revision, the size in pixels, and the theme.
};

}  // namespace foothold::editor
