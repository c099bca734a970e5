#include "editor/canvas/legend.h"

#include <QPainter>
#include <array>

#include "editor/canvas/captions.h"

namespace foothold::editor {
namespace {

// In pixels.
constexpr double kMargin = 8;
constexpr double kLine = 20;
constexpr double kSample = 20;
constexpr double kGap = 13;

void paintSample(QPainter& painter, const LegendEntry& entry, QPointF left) {
    using Mark = LegendEntry::Mark;
    const auto& [colour, width] = entry.look;
    if (entry.mark == Mark::Band) return painter.fillRect(QRectF(left - QPointF(0, 4), QSizeF(kSample, 8)), colour);
    if (entry.mark == Mark::Disc || entry.mark == Mark::Ring) {
        painter.setPen(entry.mark == Mark::Ring ? penOf(colour, width) : Qt::NoPen);
        painter.setBrush(entry.mark == Mark::Ring ? QBrush() : colour);
        return painter.drawEllipse(left + QPointF(kSample / 2, 0), 6, 6);
    }
    painter.setPen(
        penOf(colour, width,
              entry.mark == Mark::Line ? Qt::SolidLine : (entry.mark == Mark::Dashes ? Qt::DashLine : Qt::DotLine)));
    painter.drawLine(left, left + QPointF(kSample, 0));
}

}  // namespace

Heat heatOf(std::size_t step) {
    static constexpr std::array<Heat, kHeatSteps> kSteps{{{{0x1F, 0x6F, 0xB5}, 1.8},
                                                          {{0x56, 0xB4, 0xE9}, 2.3},
                                                          {{0xF0, 0xB0, 0x1A}, 2.9},
                                                          {{0xE0, 0x5A, 0x00}, 3.5},
                                                          {{0x8A, 0x0F, 0x2E}, 4.2}}};
    // The two darkest would be lost on a dark sky.
    Heat heat = kSteps.at(step);
    if (theme().dark && step == 0) heat.colour = {0x35, 0x7F, 0xD0};
    if (theme().dark && step + 1 == kHeatSteps) heat.colour = {0xF0, 0x2D, 0x6B};
    return heat;
}

QRectF Legend::paint(QPainter& painter, const Sheet& sheet) const {
    const double room = sheet.area.width() - 4 * kMargin;
    const double titleWidth = QFontMetricsF(captionFont(true)).horizontalAdvance(title);
    std::vector<QPointF> places;
    QPointF next(titleWidth + kGap, 0);
    double width = titleWidth;
    for (const LegendEntry& entry : entries) {
        const double needed = kSample + 5 + QFontMetricsF(captionFont()).horizontalAdvance(entry.text);
        if (next.x() + needed > room) next = {0, next.y() + kLine};
        places.push_back(next);
        width = std::max(width, next.x() + needed);
        next.rx() += needed + kGap;
    }
    QRectF box(0, 0, width + 2 * kMargin, next.y() + kLine + kMargin);
    box.moveBottomLeft(sheet.area.bottomLeft() + QPointF(kMargin, -kMargin));
    paintPanel(painter, box);

    const QPointF origin = box.topLeft() + QPointF(kMargin, kMargin / 2);
    const auto write = [&](QPointF at, const QString& text, bool bold) {
        painter.setFont(captionFont(bold));
        painter.setPen(theme().ink);
        painter.drawText(QRectF(origin + at, QSizeF(room, kLine)), Qt::AlignVCenter, text);
    };
    write({}, title, true);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        paintSample(painter, entries[i], origin + places[i] + QPointF(0, kLine / 2));
        write(places[i] + QPointF(kSample + 5, 0), entries[i].text, false);
    }
    return box;
}

}  // namespace foothold::editor
