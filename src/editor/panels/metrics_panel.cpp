#include "editor/panels/metrics_panel.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>

#include "editor/common/text.h"
#include "editor/panels/edge_table.h"
#include "editor/panels/plots.h"
#include "editor/panels/problems_panel.h"
#include "editor/panels/runs_panel.h"
#include "editor/panels/skill_panel.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"
#include "report/words.h"

namespace foothold::editor {

MetricsPanel::MetricsPanel(Workspace& workspace, QWidget* parent)
    : QTabWidget(parent),
      solo_(&workspace.solo()),
      route_(new Chart),
      distribution_(new Chart),
      metric_(new QComboBox),
      table_(new EdgeTable) {
    setDocumentMode(true);
    route_->setObjectName("routeChart");
    distribution_->setObjectName("distributionChart");
    auto* problems = new ProblemsPanel(workspace);
    addTab(problems, tr("Problems"));
    connect(problems, &ProblemsPanel::counted, this,
            [this](std::size_t count) { setTabText(0, count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count)); });
    addTab(route_, tr("Along the route"));
    addTab(makePathsPage(), tr("All paths"));
    addTab(table_, tr("Edges"));
    addTab(makeFiguresPage(), tr("Level figures"));
    addTab(new SkillPanel(workspace), tr("By skill"));
    addTab(makeRunsPanel(workspace), tr("Runs"));

    const auto find = [this](MoveIndex move) { solo_->focusOn(nameOf(*analysisView_->graph, move)); };
    connect(route_, &Chart::picked, this, find);
    connect(distribution_, &Chart::picked, this, find);
    connect(table_, &EdgeTable::picked, this, find);
    connect(this, &QTabWidget::currentChanged, this, &MetricsPanel::refresh);
    connect(&solo_->analyzer(), &Analyzer::updated, this, &MetricsPanel::refresh);
}

QWidget* MetricsPanel::makePathsPage() {
    metric_->setObjectName("distributionMetric");
    for (const PathMetric metric : kPathMetrics) metric_->addItem(titled(keyOf(metric)));
    metric_->setCurrentIndex(static_cast<int>(PathMetric::Total));
    connect(metric_, &QComboBox::currentIndexChanged, this, &MetricsPanel::refresh);
    auto* page = new QWidget;
    auto* layout = new QHBoxLayout(page);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addWidget(distribution_, 1);
    layout->addWidget(metric_, 0, Qt::AlignTop);
    return page;
}

QWidget* MetricsPanel::makeFiguresPage() {
    auto* page = new QWidget;
    auto* layout = new QHBoxLayout(page);
    for (QLabel*& label : figures_) {
        label = new QLabel;
        label->setTextFormat(Qt::PlainText);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        label->setAlignment(Qt::AlignTop);
        label->setWordWrap(true);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        layout->addWidget(label, 1);
    }
    figures_.front()->setObjectName("prospects");
    return page;
}

void MetricsPanel::showEvent(QShowEvent* event) {
    QTabWidget::showEvent(event);
    refresh();
}

void MetricsPanel::refresh() {
    const std::shared_ptr<const AnalysisView>& newest = solo_->analyzer().analysisView();
    if (!newest || newest->analysis) analysisView_ = newest;
    if (!isVisible()) return;
    if (currentWidget() == route_) route_->setPlot(analysisView_ ? routePlot(*analysisView_) : Chart::Plot{});
    if (distribution_->isVisible())
        distribution_->setPlot(analysisView_
                                   ? distributionPlot(*analysisView_, static_cast<PathMetric>(metric_->currentIndex()))
                                   : Chart::Plot{});
    if (currentWidget() == table_) table_->showAnalysis(analysisView_ ? analysisView_->analysis : nullptr);
    if (figures_.front()->isVisible()) showFigures();
}

void MetricsPanel::showFigures() {
    for (QLabel* label : figures_) label->clear();
    if (!analysisView_) return;
    const PlayOutcomes& ends = analysisView_->analysis->outcomes;
    const Structure& s = analysisView_->analysis->structure;
    const auto some = [](int count, std::string_view noun) {
        return qt(counted(static_cast<std::size_t>(count), noun));
    };
    const auto figure = [](double value) { return QString::number(value, 'f', 2); };
    const std::array<QStringList, 4> columns{{
        {titled(persistenceText(analysisView_->settings)) + ":",
         tr("%1 finish (%2 to %3)")
             .arg(qt(percent(ends.finish)), qt(percent(ends.finishLow)), qt(percent(ends.finishHigh))),
         tr("%1 die").arg(qt(percent(ends.die))), tr("%1 give up").arg(qt(percent(ends.giveUp))),
         tr("%1 end trapped").arg(qt(percent(ends.trapped))), tr("%1 deaths expected").arg(figure(ends.totalDeaths))},
        {analysisView_->paths ? qt(pathCountText(analysisView_->paths->count)) : tr("Counting paths…"),
         s.directionSwitches ? tr("Direction switches: %1").arg(*s.directionSwitches) : tr("No route"),
         some(s.platforms, "platform"), some(s.overlaps, "overlap")},
        {some(s.gaps, "gap"), tr("Mean gap width: %1").arg(figure(s.meanGapWidth)),
         tr("Gap entropy: %1").arg(figure(s.gapEntropy)), tr("Linearity: %1").arg(figure(s.linearity)),
         tr("Leniency: %1").arg(figure(s.leniency)), tr("Density: %1").arg(figure(s.density))},
        {tr("Enemies: %1").arg(s.enemies),
         tr("%1 at gaps, %2 at blocks, %3 on the flat")
             .arg(s.enemiesAtGaps)
             .arg(s.enemiesAtBlocks)
             .arg(s.enemiesOnFlat),
         some(s.spikedPlatforms, "spiked platform"), some(s.coins, "coin"),
         some(s.checkpoints, "checkpoint") + ", " + some(s.powerUps, "power-up")},
    }};
    for (std::size_t i = 0; i < columns.size(); ++i) figures_.at(i)->setText(columns.at(i).join('\n'));
}

}  // namespace foothold::editor
