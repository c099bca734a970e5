#include "editor/shell/docks.h"

#include <QDockWidget>
#include <QLayout>
#include <QSettings>
#include <QStackedWidget>

#include "editor/canvas/canvas.h"
#include "editor/coop/coop_panel.h"
#include "editor/panels/analysis_controls.h"
#include "editor/panels/inspector.h"
#include "editor/panels/metrics_panel.h"
#include "editor/panels/minimap.h"
#include "editor/panels/outline.h"
#include "editor/shell/menus.h"
#include "editor/workspace.h"

namespace foothold::editor {

Docks::Docks(QMainWindow& window, Workspace& workspace, Files& files)
    : QObject(&window), window_(&window), workspace_(&workspace) {
    auto* inspector = new Inspector(workspace.document());
    inspector->addPage(makeSettingsForm(workspace), tr("Analysis"));
    connect(&workspace.desk(), &PlayDesk::playingChanged, inspector, &Inspector::setPlaying);
    connect(inspector, &Inspector::entered, &workspace, qOverload<>(&QWidget::setFocus));
    auto* outline = new Outline(workspace.document());
    connect(outline, &Outline::picked, &workspace.canvas(), &Canvas::reveal);

    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    add(inspector, "inspectorDock", tr("&Inspector"), Qt::RightDockWidgetArea);
    hideDuringPlay(*add(outline, "outlineDock", tr("Out&line"), Qt::RightDockWidgetArea));
    hideDuringPlay(*add(new Minimap(workspace.document(), workspace.canvas()), "minimapDock", tr("&Minimap"),
                        Qt::RightDockWidgetArea));
    auto* results = new QStackedWidget;
    results->addWidget(new MetricsPanel(workspace));
    results->addWidget(makeCoopPanel(workspace, files));
    connect(&workspace.document(), &Document::changed, results,
            [results, &workspace] { results->setCurrentIndex(workspace.document().level().isCoop() ? 1 : 0); });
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
    connect(&workspace_->desk(), &PlayDesk::playingChanged, &panel, [this, &panel, shown = true](bool playing) mutable {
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
