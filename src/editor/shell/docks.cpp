#include "editor/shell/docks.h"

#include <QDockWidget>
#include <QLayout>
#include <QSettings>
#include <QStackedWidget>
#include <map>

#include "editor/canvas/canvas.h"
#include "editor/panels/analysis_controls.h"
#include "editor/panels/coop_panel.h"
#include "editor/panels/inspector.h"
#include "editor/panels/metrics_panel.h"
#include "editor/panels/minimap.h"
#include "editor/panels/outline.h"
#include "editor/shell/menus.h"
#include "editor/workspace/coop_mode.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"

namespace foothold::editor {

Docks::Docks(QMainWindow& window, Workspace& workspace, Files& files)
    : QObject(&window), window_(&window), workspace_(&workspace) {
    auto* inspector = new Inspector(workspace);
    inspector->addPage(makeSettingsForm(workspace), tr("Analysis"));
    connect(&workspace.playController(), &PlayController::playingChanged, inspector, &Inspector::setPlaying);
    connect(inspector, &Inspector::entered, &workspace, qOverload<>(&QWidget::setFocus));
    auto* outline = new Outline(workspace.document());
    connect(outline, &Outline::picked, &workspace.canvas(), &Canvas::reveal);

    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    add(inspector, "inspectorDock", tr("&Inspector"), Qt::RightDockWidgetArea);
    hideDuringPlay(*add(outline, "outlineDock", tr("Out&line"), Qt::RightDockWidgetArea));
    hideDuringPlay(*add(new Minimap(workspace.document(), workspace.canvas()), "minimapDock", tr("&Minimap"),
                        Qt::RightDockWidgetArea));
    auto* results = new QStackedWidget;
    const std::map<const LevelMode*, QWidget*> panels{
        {&workspace.solo(), new MetricsPanel(workspace)},
        {&workspace.coop(), makeCoopPanel(workspace.coop(), workspace.document(), files)}};
    for (const auto& [mode, panel] : panels) results->addWidget(panel);
    const auto showResults = [results, panels, &workspace] { results->setCurrentWidget(panels.at(&workspace.mode())); };
    connect(&workspace, &Workspace::modeChanged, results, showResults);
    showResults();
    QDockWidget* charts = add(results, "chartsDock", tr("&Problems and Charts"), Qt::BottomDockWidgetArea);
    charts->toggleViewAction()->setShortcut(Qt::Key_F7);
    hideDuringPlay(*charts);
    arrange();
    setLocked(true);
}

QDockWidget* Docks::add(QWidget* panel, const char* name, const QString& title, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(QString(title).remove('&'), window_);
    dock->setObjectName(name);
    dock->setWidget(panel);
    dock->toggleViewAction()->setText(title);
    window_->addDockWidget(area, dock);
    docks_ << dock;
    return dock;
}

void Docks::arrange() {
    for (QDockWidget* dock : std::as_const(docks_)) {
        dock->setFloating(false);
        window_->addDockWidget(dock == docks_.constLast() ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea, dock);
        dock->show();
    }
    window_->resizeDocks(docks_.mid(0, 1), {290}, Qt::Horizontal);
    window_->resizeDocks(docks_, {410, 170, 64, 165}, Qt::Vertical);
}

void Docks::setLocked(bool locked) {
    for (QDockWidget* dock : std::as_const(docks_)) {
        const std::unique_ptr<QWidget> old(dock->titleBarWidget());
        dock->setTitleBarWidget(locked && !dock->isFloating() ? new QWidget : nullptr);
    }
}

void Docks::addCommands(QMenu& menu) {
    for (QDockWidget* dock : std::as_const(docks_)) menu.addAction(dock->toggleViewAction());
    addSwitch(menu, tr("Loc&k the Layout"), {}, true, [this](bool locked) {
        setLocked(locked);
    })->setStatusTip(tr("Switch this off to drag the panels elsewhere by their titles."));
    addCommand(menu, tr("&Reset the Layout"), {}, [this] { arrange(); });
}

void Docks::hideDuringPlay(QWidget& panel) {
    connect(&workspace_->playController(), &PlayController::playingChanged, &panel,
            [this, &panel, shown = true](bool playing) mutable {
                if (playing) shown = !panel.isHidden();
                panel.setVisible(shown && !playing);
                panel.setEnabled(!playing);
                window_->layout()->activate();
            });
}

void Docks::remember() const {
    QSettings settings;
    settings.setValue("window/geometry", window_->saveGeometry());
    settings.setValue("window/layout", window_->saveState());
}

void Docks::recall() {
    const QSettings settings;
    window_->restoreGeometry(settings.value("window/geometry").toByteArray());
    window_->restoreState(settings.value("window/layout").toByteArray());
    setLocked(true);
}

}  // namespace foothold::editor
