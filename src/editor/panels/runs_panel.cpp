#include "editor/panels/runs_panel.h"

#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

#include "editor/common/text.h"
#include "editor/workspace/recordings.h"
#include "editor/workspace/workspace.h"
#include "report/play_report.h"

namespace foothold::editor {

QWidget* makeRunsPanel(Workspace& workspace) {
    auto* page = new QWidget;
    auto* list = new QListWidget;
    list->setObjectName("runs");
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(0, 2, 4, 0);
    grid->setSpacing(3);
    grid->addWidget(list, 0, 0, 4, 1);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(3, 1);

    PlayController& playController = workspace.playController();
    const auto chosen = [list] { return static_cast<std::size_t>(std::max(list->currentRow(), 0)); };
    const auto replay = [&playController, chosen] {
        playController.replay(playController.runHistory().runs().at(chosen()).recording);
    };
    QList<QWidget*> needRuns{list};
    const auto add = [&](const QString& text, int row, int column, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        QObject::connect(button, &QPushButton::clicked, page, act);
        grid->addWidget(button, row, column);
        needRuns << button;
    };
    add(Workspace::tr("Replay"), 0, 1, replay);
    add(Workspace::tr("Save Recording…"), 1, 1, [&workspace, chosen] { chooseAndSaveRecording(workspace, chosen()); });
    add(Workspace::tr("Export Attempts…"), 0, 2, [&workspace] { chooseAndExportPlay(workspace, PlayTable::Attempts); });
    add(Workspace::tr("Export Runs…"), 1, 2, [&workspace] { chooseAndExportPlay(workspace, PlayTable::Runs); });
    add(Workspace::tr("Clear"), 2, 2, [&playController] { playController.runHistory().clear(); });
    QObject::connect(list, &QListWidget::itemActivated, page, replay);

    const auto refresh = [list, needRuns, &playController] {
        list->clear();
        for (const RunLog& log : playController.runHistory().runs()) {
            list->addItem(Workspace::tr("Run %1: %2; %3")
                              .arg(list->count() + 1)
                              .arg(qt(scoreText(log.score)), qt(counted(log.attempts.size(), "attempt"))));
        }
        list->setCurrentRow(list->count() - 1);
        for (QWidget* widget : needRuns) widget->setEnabled(!playController.runHistory().runs().empty());
        if (list->count() == 0)
            list->addItem(
                Workspace::tr("Press F5 to play. Each run is listed here, and leaves its trails on the level."));
    };
    QObject::connect(&playController.runHistory(), &RunHistory::changed, page, refresh);
    refresh();
    return page;
}

}  // namespace foothold::editor
