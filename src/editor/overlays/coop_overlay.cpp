#include "editor/overlays/coop_overlay.h"

#include <QCoreApplication>
#include <QPainterPath>

#include "editor/canvas/captions.h"
#include "editor/canvas/legend.h"
#include "editor/common/text.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

constexpr QColor kTogether{0x2F, 0x74, 0xD0};

struct Shade {
    coop::Cells cells;
    QColor colour;
    QString text;
};

std::vector<Shade> exclusive(const coop::Areas& areas) {
    return {{areas.areaOf(coop::Collector::Circle), colours::kCircle, tr("only the circle")},
            {areas.areaOf(coop::Collector::Rectangle), colours::kRectangle, tr("only the rectangle")},
            {areas.areaOf(coop::Collector::Together), kTogether, tr("only both together")},
            {areas.areaOf(coop::Collector::Either), QColor(0xB8, 0xBF, 0xC8), tr("either")}};
}

std::pair<QString, std::vector<Shade>> shadesOf(const CoopAnalysis& analysis, CoopView view) {
    const coop::Flood& flood = analysis.flood;
    std::vector<Shade> shades = exclusive(view == CoopView::Flood ? flood.areas : analysis.verdict.areas);
    if (view == CoopView::Cooperative) shades = {shades.at(2)};
    if (view == CoopView::Gems) shades.clear();
    // What a character touches reaches into the platforms, where no gem belongs.
    for (Shade& shade : shades) shade.cells = shade.cells.without(shade.cells.without(flood.open.grown(1.5)));
    if (view != CoopView::Fit)
        return {view == CoopView::Flood ? tr("By the flood field, a gem here is for") : tr("A gem here is for"),
                shades};
    shades = exclusive({flood.fits.circle, flood.fits.rectangle, {}});
    shades.erase(shades.begin() + 2);
    return {tr("There is room here for the middle of"), shades};
}

/// So that the gems keep their colour.
QPainterPath withoutGems(const coop::Verdict& verdict, const Sheet& sheet) {
    QPainterPath path;
    path.addRect(sheet.area);
    for (const coop::GemVerdict& gem : verdict.gems) {
        QPolygonF diamond;
        for (const Vec2 way : {Vec2{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}})
            diamond << sheet.at(gem.centre + way * kGemRadius);
        path.addPolygon(diamond);
    }
    return path;
}

/// One path, so that no seams show between the cells.
QPainterPath outlineOf(const coop::Cells& cells, const Sheet& sheet) {
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (const auto [first, row] : cells.list()) {
        if (cells.has({first - 1, row})) continue;
        int end = first + 1;
        while (cells.has({end, row})) ++end;
        path.addRect(
            sheet.at(Rect{first * coop::kCell, row * coop::kCell, end * coop::kCell, (row + 1) * coop::kCell}));
    }
    return path;
}

}  // namespace

std::shared_ptr<const CoopAnalysis> analyseCoop(const Level& level, const std::stop_token& stop) {
    return std::make_shared<const CoopAnalysis>(CoopAnalysis{coop::judge(level, stop), coop::floodOf(level)});
}

QString headlineOf(const CoopAnalysis& analysis) {
    return capitalised(wordsFor(analysis.verdict.score));
}

QString summaryOf(const CoopAnalysis& analysis) {
    const coop::Verdict& verdict = analysis.verdict;
    const QString score = tr("Score %1 of 3").arg(verdict.score.points());
    if (!verdict.score.playable) return score + "   ·   " + capitalised(verdict.reason);
    const auto of = [&](coop::Collector collector) {
        return std::ranges::count(verdict.gems, collector, &coop::GemVerdict::collector);
    };
    return score + tr("   ·   %1: %2 the circle's, %3 the rectangle's, %4 for both together")
                       .arg(qt(counted(verdict.gems.size(), "gem")))
                       .arg(of(coop::Collector::Circle))
                       .arg(of(coop::Collector::Rectangle))
                       .arg(of(coop::Collector::Together));
}

QColor colourOf(coop::Collector collector) {
    const std::array all{colours::kDanger, colours::kCircle.darker(125), colours::kRectangle, colours::kGrey,
                         kTogether};
    return all.at(static_cast<std::size_t>(collector));
}

void CoopOverlay::paint(QPainter& painter, const Sheet& sheet) const {
    if (!analysis_) return;
    const auto [title, shades] = shadesOf(*analysis_, view_);
    Legend legend{title, {}};
    painter.setClipPath(withoutGems(analysis_->verdict, sheet));
    for (const auto& [cells, colour, text] : shades) {
        painter.fillPath(outlineOf(cells, sheet), faded(colour, 0.28));
        legend.entries.push_back({LegendEntry::Mark::Band, {faded(colour, 0.6), 8}, text});
    }
    painter.setClipping(false);
    LabelPlacer labelPlacer(painter, sheet);
    if (!shades.empty()) labelPlacer.reserve(legend.paint(painter, sheet));
    const coop::Verdict& verdict = analysis_->verdict;
    for (std::size_t i = 0; i < verdict.gems.size(); ++i) {
        const coop::GemVerdict& gem = verdict.gems[i];
        const auto pick = std::ranges::find(verdict.order, i, &coop::Pick::gem);
        const bool taken = pick != verdict.order.end();
        const QString text =
            taken ? QString("%1 · %2").arg(pick - verdict.order.begin() + 1).arg(qt(nameOf(gem.collector)))
                  : (gem.collector == coop::Collector::Nobody ? tr("out of reach") : tr("not in the same run"));
        labelPlacer.add(sheet.at(gem.centre + Vec2{0, kGemRadius}) - QPointF(0, 11), text,
                        taken ? colourOf(gem.collector) : colours::kDanger);
    }
}

}  // namespace foothold::editor
