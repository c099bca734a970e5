#include "editor/panels/skill_panel.h"

#include <QHBoxLayout>
#include <QPushButton>

#include "editor/common/prompts.h"
#include "editor/common/text.h"
#include "editor/overlays/heat_scale.h"
#include "editor/panels/chart.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"
#include "report/skill_report.h"

namespace foothold::editor {

SkillPanel::SkillPanel(Workspace& workspace) : workspace_(&workspace), chart_(new Chart) {
    chart_->setObjectName("skillChart");
    auto* button = new QPushButton(Chart::tr("Export CSV…"));
    export_ = button;
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addWidget(chart_, 1);
    layout->addWidget(button, 0, Qt::AlignTop);
    connect(button, &QPushButton::clicked, this, [this] {
        const Page& page = workspace_->document().page();
        chooseAndSave(window(), Chart::tr("Export the Chances by Skill"), "CSV", "skill.csv",
                      skillReport({page.path.toStdString(), page.level.name, page.level.character.name},
                                  workspace_->settings(), points_, ReportFormat::Csv));
    });
    connect(&workspace.solo().analyzer(), &Analyzer::updated, this, [this] { refresh(); });
}

void SkillPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void SkillPanel::refresh() {
    const Analyzer& analyzer = workspace_->solo().analyzer();
    const std::shared_ptr<const Analysis> newest = analyzer.upToDate() ? analyzer.analysisView()->analysis : nullptr;
    if (!isVisible() || (std::exchange(shown_, newest) == newest && newest)) return;
    task_.cancel();
    export_->setEnabled(false);
    if (!analyzer.analysisView()) chart_->setPlot({});
    if (newest)
        task_.start([newest](const std::stop_token& stop) { return skillRange(newest->graph, newest->settings, stop); },
                    [this](const std::vector<SkillPoint>& points) { showPoints(points); });
}

void SkillPanel::showPoints(const std::vector<SkillPoint>& points) {
    points_ = points;
    export_->setEnabled(true);
    const HeatScale scale(EdgeMetric::Probability, Model::Motor);
    Chart::Plot plot;
    QStringList presets;
    for (const auto& [skill, player, outcomes] : points) {
        const QString share = qt(percent(outcomes.finish));
        if (!player.name.empty()) presets << qt(player.name) + " " + share;
        plot.points.push_back(
            {skill, outcomes.finish, scale.heatOf(outcomes.finish).colour,
             Chart::tr("%1 finish with a timing error of %2 ms").arg(share).arg(qRound(1000 * player.timingError)) +
                 (player.name.empty() ? "" : " (" + qt(player.name) + ")"),
             std::nullopt});
    }
    plot.title = Chart::tr("Simulated players who finish %1: %2.")
                     .arg(qt(persistenceText(shown_->settings)), presets.join(", "));
    plot.xText = [](double share) {
        return share == 0 ? Chart::tr("novice") : (share == 1 ? Chart::tr("expert") : "");
    };
    plot.yText = [](double value) { return qt(percent(value)); };
    chart_->setPlot(std::move(plot));
}

}  // namespace foothold::editor
