#include "editor/overlays/name_overlay.h"

#include <QPainter>

#include "editor/canvas/captions.h"
#include "editor/common/text.h"

namespace foothold::editor {

void NameOverlay::paint(QPainter& painter, const Sheet& sheet) const {
    constexpr double kLine = 14;
    constexpr double kNarrowest = 8;
    painter.setFont(captionFont(false, 11));
    painter.setPen(faded(theme().ink, 0.8));
    const Rect visible = sheet.visible();
    for (const Platform& platform : level_->platforms) {
        const Rect place = boundsOf(platform, level_->world.deathHeight);
        if (platform.width * sheet.pixelsPerTile() < kNarrowest || !place.touches(visible)) continue;
        // An id such as brick-12 was made up by the program, and says nothing.
        const std::size_t dash = platform.id.text.find_last_not_of("0123456789");
        const bool serial =
            dash != std::string::npos && dash + 1 < platform.id.text.size() && platform.id.text[dash] == '-';
        const QRectF box = sheet.at(place);
        if (serial || platform.hidden || isSpiked(platform)) continue;
        const QString name = qt(platform.id.text);
        const double width = painter.fontMetrics().horizontalAdvance(name);
        if (width > 1.5 * box.width()) continue;
        const bool inside = box.height() > kLine + 6 && width < box.width();
        painter.drawText(QRectF(box.center().x() - width, inside ? box.top() + 6 : box.bottom() + 1, 2 * width, kLine),
                         Qt::AlignCenter, name);
    }
}

}  // namespace foothold::editor
