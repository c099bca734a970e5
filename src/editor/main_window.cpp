#include "editor/main_window.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QLabel>
#include <QLayout>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>

#include "editor/canvas/canvas.h"
#include "editor/canvas/icons.h"
#include "editor/exports.h"
#include "editor/menus.h"
#include "editor/panels/analysis_controls.h"
#include "editor/panels/inspector.h"
#include "editor/panels/metrics_panel.h"
#include "editor/test_menu.h"
#include "editor/text.h"
#include "editor/tools/palette.h"
#include "editor/workspace.h"
#include "formats/registry.h"
#include "formats/report/words.h"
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
    auto* palette = new Palette(*workspace_, *menuBar()->addMenu(tr("&Tools")));
    addToolBar(Qt::LeftToolBarArea, palette);
    hideDuringPlay(*palette);
    addTestMenu(*this, *bar, *workspace_);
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
    workspace_->desk().stop();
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

        return dock;
    };
    auto* inspector = new Inspector(workspace_->document());
    inspector->addPage(makeSettingsForm(*workspace_), tr("Analysis"));
    connect(&workspace_->desk(), &PlayDesk::playingChanged, inspector, &Inspector::setPlaying);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    resizeDocks({add(inspector, tr("&Inspector"), Qt::RightDockWidgetArea)}, {290}, Qt::Horizontal);
    QDockWidget* charts = add(new MetricsPanel(*workspace_), tr("&Charts and Tables"), Qt::BottomDockWidgetArea);
    charts->toggleViewAction()->setShortcut(Qt::Key_F7);
    hideDuringPlay(*charts);
}

void MainWindow::hideDuringPlay(QWidget& panel) {
    connect(&workspace_->desk(), &PlayDesk::playingChanged, &panel, [this, &panel, shown = true](bool playing) mutable {
        if (playing) shown = !panel.isHidden();
        panel.setVisible(shown && !playing);
        panel.setEnabled(!playing);
        layout()->activate();
    });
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
    connect(&workspace_->desk(), &PlayDesk::playingChanged, remove, enable);
    enable();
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
