#include "editor/main_window.h"

#include <QActionGroup>
#include <QCloseEvent>

#include <QDockWidget>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>

#include "editor/canvas/canvas.h"
#include "editor/canvas/icons.h"
#include "editor/exports.h"
#include "editor/panels/analysis_controls.h"
#include "editor/panels/inspector.h"
#include "editor/panels/metrics_panel.h"
#include "editor/text.h"
#include "editor/tools/marker_tool.h"
#include "editor/tools/platform_tool.h"
#include "editor/tools/select_tool.h"
#include "editor/workspace.h"

#include "formats/registry.h"
#include "formats/report/validation_report.h"
#include "formats/version.h"

namespace foothold::editor {

MainWindow::MainWindow() : workspace_(new Workspace), files_(workspace_->document(), this) {
    setCentralWidget(workspace_);
    setWindowIcon(startIcon());
    resize(1360, 740);

    addPanels();
    QToolBar* bar = addToolBar(tr("Analysis"));
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({18, 18});
    addFileMenu();
    addEditMenu();
    addTools();
    addTestMenu(*bar);
    addViewMenu(*bar);
    addModelControls(*bar, *workspace_);
    addHelpMenu();
    addStatus();
    setContextMenuPolicy(Qt::NoContextMenu);

    Document& document = workspace_->document();
    connect(&document, &Document::pathChanged, this, &MainWindow::showTitle);
    connect(&document, &Document::changed, this, &MainWindow::showTitle);
    connect(&document.history(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    showTitle();
    workspace_->setFocus();
}

MainWindow::~MainWindow() {
    workspace_->setTool(nullptr);
    workspace_->document().history().disconnect();  // It signals once more as it is destroyed.
    qDeleteAll(findChildren<QDockWidget*>());       // A field that loses the focus writes to the document.
}

void MainWindow::addPanels() {
    const auto add = [this](QWidget* panel, const QString& title, Qt::DockWidgetArea area) {
        auto* dock = new QDockWidget(title, this);
        dock->setWidget(panel);
        dock->setTitleBarWidget(new QWidget);  // The tabs say what it is, and the View menu hides it.
        addDockWidget(area, dock);
        connect(workspace_, &Workspace::playingChanged, dock, &QWidget::setDisabled);
        return dock;
    };
    auto* inspector = new Inspector(workspace_->document());
    inspector->addPage(makeSettingsForm(*workspace_), tr("Analysis"));
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    resizeDocks({add(inspector, tr("&Inspector"), Qt::RightDockWidgetArea)}, {290}, Qt::Horizontal);
    add(new MetricsPanel(*workspace_), tr("&Charts and Tables"), Qt::BottomDockWidgetArea)
        ->toggleViewAction()
        ->setShortcut(Qt::Key_F7);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayDiscard());
}

void MainWindow::showTitle() {
    const Document& document = workspace_->document();
    QString name = document.path().isEmpty() ? qt(document.level().name) : QFileInfo(document.path()).fileName();
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Foothold");
    setWindowModified(document.modified());
}

QAction* MainWindow::addCommand(QMenu& menu, const QString& text, const QList<QKeySequence>& keys,
                                const std::function<void()>& act) {
    QAction* action = menu.addAction(text);
    action->setShortcuts(keys);
    connect(action, &QAction::triggered, this, act);
    return action;
}

void MainWindow::addFileMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&File"));
    addCommand(menu, tr("&New"), {QKeySequence::New}, [this] { files_.startNew(); });
    addCommand(menu, tr("&Open…"), {QKeySequence::Open}, [this] { files_.chooseAndOpen(); });
    QMenu& samples = *menu.addMenu(tr("Open Sa&mple"));
    for (const EmbeddedFile& sample : embeddedSamples()) {
        const Level level = readLevels(Source{std::string(sample.path), std::string(sample.text)}).levels.front();
        addCommand(samples, qt(level.name), {}, [this, &sample] { files_.openSample(sample); });
    }
    menu.addSeparator();
    // Taking the focus commits a value that is still being typed.
    addCommand(menu, tr("&Save"), {QKeySequence::Save}, [this] {
        workspace_->setFocus();
        files_.save();
    });
    addCommand(menu, tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [this] {
        workspace_->setFocus();
        files_.saveAs();
    });
    menu.addSeparator();
    addCommand(menu, tr("Export &CSV…"), {}, [this] { chooseAndExportTables(*workspace_); });
    addCommand(menu, tr("Export &Image…"), {}, [this] { chooseAndExportPicture(*workspace_); });
    menu.addSeparator();
    addCommand(menu, tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, [this] { close(); });
}

void MainWindow::addEditMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Edit"));
    Document& document = workspace_->document();
    QAction* undo = document.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = document.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcut(Qt::CTRL | Qt::Key_Z);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu.addActions({undo, redo});
    menu.addSeparator();
    QAction* remove = addCommand(menu, tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace},
                                 [&document] { document.remove(document.selection().value_or(ObjectRef{})); });
    const auto enable = [this, remove, &document] {
        remove->setEnabled(workspace_->playtest() == nullptr &&
                           !document.selection().value_or(ObjectRef{}).id.text.empty());
    };
    connect(&document, &Document::selectionChanged, remove, enable);
    connect(workspace_, &Workspace::playingChanged, remove, enable);
    enable();
}

void MainWindow::addTools() {
    auto* bar = new QToolBar(tr("Tools"));
    bar->setMovable(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    addToolBar(Qt::LeftToolBarArea, bar);
    QMenu* menu = menuBar()->addMenu(tr("&Tools"));
    auto* group = new QActionGroup(this);
    const auto add = [&](std::unique_ptr<Tool> tool, const QIcon& icon, const QString& name, Qt::Key key,
                         const QString& help) {
        QAction* action = addCommand(*menu, name, {key}, [this, chosen = tool.get()] { workspace_->setTool(chosen); });
        action->setIcon(icon);
        action->setCheckable(true);
        action->setToolTip(QString("%1 (%2)").arg(name, action->shortcut().toString()));
        action->setStatusTip(help);
        bar->addAction(group->addAction(action));
        bar->widgetForAction(action)->setMinimumWidth(72);
        tools_.push_back(std::move(tool));
    };
    Document& document = workspace_->document();
    const auto addPlatform = [&](PlatformKind kind, const QString& name, Qt::Key key, const QString& what) {
        add(std::make_unique<PlatformTool>(document, kind), platformIcon(kind), name, key,
            tr("Drag to draw %1. Hold Ctrl for fine steps.").arg(what));
    };
    add(std::make_unique<SelectTool>(document), selectIcon(), tr("Select"), Qt::Key_V,
        tr("Drag to move, or drag a handle to resize. Hold Ctrl for fine steps."));
    bar->addSeparator();
    addPlatform(PlatformKind::Floating, tr("Floating"), Qt::Key_1, tr("a solid platform"));
    addPlatform(PlatformKind::Grounded, tr("Grounded"), Qt::Key_2, tr("ground that reaches all the way down"));
    addPlatform(PlatformKind::OneWay, tr("One-way"), Qt::Key_3, tr("a platform that is solid only from above"));
    addPlatform(PlatformKind::Moving, tr("Moving"), Qt::Key_4, tr("a platform that goes back and forth"));
    addPlatform(PlatformKind::Fading, tr("Fading"), Qt::Key_5, tr("a platform that fades once it is stood on"));
    addPlatform(PlatformKind::Spiked, tr("Spiked"), Qt::Key_6, tr("spikes, which kill at any touch"));
    bar->addSeparator();
    add(std::make_unique<MarkerTool>(document, Marker::Start), startIcon(), tr("Start"), Qt::Key_S,
        tr("Click where play begins."));
    add(std::make_unique<MarkerTool>(document, Marker::Goal), goalIcon(), tr("Goal"), Qt::Key_G,
        tr("Click inside a platform to make it the goal, or anywhere else for a goal zone."));
    add(std::make_unique<MarkerTool>(document, Marker::Checkpoint), checkpointIcon(), tr("Checkpoint"), Qt::Key_C,
        tr("Click to add a checkpoint."));
    group->actions().constFirst()->trigger();
    connect(workspace_, &Workspace::playingChanged, group, &QActionGroup::setDisabled);
}

void MainWindow::addTestMenu(QToolBar& bar) {
    QMenu& menu = *menuBar()->addMenu(tr("Te&st"));
    QAction* play = addCommand(menu, tr("&Play"), {Qt::Key_F5}, [this] {
        workspace_->setFocus();
        workspace_->setPlaying(workspace_->playtest() == nullptr);
    });
    play->setIcon(playIcon(false));
    play->setAutoRepeat(false);
    play->setToolTip(tr("Start or stop playing the level (F5)"));
    connect(workspace_, &Workspace::playingChanged, play, [play](bool playing) {
        play->setText(playing ? tr("&Stop") : tr("&Play"));
        play->setIcon(playIcon(playing));
    });
    QAction* prove = addCommand(menu, tr("Prove in &Box2D"), {Qt::Key_F6}, [this] { workspace_->prove(); });
    prove->setToolTip(tr("Replay every edge and the route in Box2D (F6)"));
    Prover& prover = workspace_->prover();
    connect(&prover, &Prover::changed, prove, [prove, &prover] {
        prove->setEnabled(!prover.running());
        prove->setText(prover.running() ? tr("Proving…") : tr("Prove in &Box2D"));
    });
    connect(&prover, &Prover::finished, this, &MainWindow::showProof);
    bar.addActions({play, prove});
    bar.addSeparator();
}

void MainWindow::showProof() {
    const auto& [analysis, validation] = *workspace_->prover().proof();
    const bool agrees = validation.unconfirmed.empty() && (!validation.route || validation.route->finished);
    tell(this, agrees ? tr("Box2D agrees with the analysis.") : tr("Box2D disagrees with part of the analysis."),
         qt(validationText(*analysis->graph, validation)), !agrees);
}

void MainWindow::addViewMenu(QToolBar& bar) {
    QMenu& menu = *menuBar()->addMenu(tr("&View"));
    Canvas& canvas = workspace_->canvas();
    addCommand(menu, tr("Zoom &In"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
               [&canvas] { canvas.zoomBy(1.25); });
    addCommand(menu, tr("Zoom &Out"), {Qt::CTRL | Qt::Key_Minus}, [&canvas] { canvas.zoomBy(0.8); });
    bar.addAction(addCommand(menu, tr("Zoom to &Fit"), {Qt::CTRL | Qt::Key_0},
                             [this, &canvas] { canvas.fit(boundsOf(workspace_->document().level())); }));
    addCommand(menu, tr("Go to the &Hardest Jump"), {Qt::Key_H}, [this] { workspace_->focusOnHardest(); });
    bar.addSeparator();
    menu.addSeparator();
    addOverlayControls(bar, menu, *workspace_);
    menu.addSeparator();
    for (QDockWidget* dock : findChildren<QDockWidget*>()) menu.addAction(dock->toggleViewAction());
    bar.addSeparator();
}

void MainWindow::addHelpMenu() {
    addCommand(*menuBar()->addMenu(tr("&Help")), tr("&About Foothold"), {}, [this] {
        tell(this, "Foothold " + qt(version()),
             tr("A level editor for 2D platformers that knows every jump.\nFree software under the MIT licence."),
             false);
    });
}

void MainWindow::addStatus() {
    auto* place = new QLabel;
    auto* counts = new QLabel;
    connect(workspace_, &Workspace::announced, this, [this](const QString& news) { statusBar()->showMessage(news); });
    statusBar()->addPermanentWidget(place);
    statusBar()->addPermanentWidget(counts);
    connect(&workspace_->canvas(), &Canvas::pointerMoved, place, [place](std::optional<Vec2> point) {
        place->setText(point ? QString("x %1   y %2    ").arg(point->x, 0, 'f', 1).arg(point->y, 0, 'f', 1) : "");
    });
    connect(&workspace_->analyzer(), &Analyzer::updated, counts, [this, counts] {
        const auto& insight = workspace_->analyzer().insight();
        counts->setText(insight ? qt(counted(insight->graph->surfaces.size(), "surface") + ", " +
                                     counted(insight->graph->edges.size(), "edge"))
                                : "");
    });
}

}  // namespace foothold::editor
