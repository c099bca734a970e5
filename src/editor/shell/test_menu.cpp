#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

#include "editor/canvas/icons.h"
#include "editor/common/prompts.h"
#include "editor/common/text.h"
#include "editor/dialogs/calibration_dialog.h"
#include "editor/dialogs/study/study_setup.h"
#include "editor/play/controls_dialog.h"
#include "editor/shell/menus.h"
#include "editor/workspace/recordings.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"

namespace foothold::editor {
namespace {

void addPlay(QMenu& menu, QToolBar& bar, Workspace& workspace) {
    QAction* play =
        addCommand(menu, Workspace::tr("&Play"), {Qt::Key_F5}, [&workspace] { workspace.togglePlay(false); });
    play->setIcon(playIcon(false));
    play->setAutoRepeat(false);
    play->setToolTip(Workspace::tr("Start or stop playing the level (F5). Shift+F5 plays from the cursor."));
    QObject::connect(&workspace.playController(), &PlayController::playingChanged, play, [play](bool playing) {
        play->setText(playing ? Workspace::tr("&Stop") : Workspace::tr("&Play"));
        play->setIcon(playIcon(playing));
    });
    bar.addAction(play);
    addCommand(menu, Workspace::tr("Play from the &Cursor"), {Qt::SHIFT | Qt::Key_F5}, [&workspace] {
        workspace.togglePlay(true);
    })->setAutoRepeat(false);
    addCommand(menu, Workspace::tr("C&ontrols…"), {}, [&workspace] {
        auto* dialog = new ControlsDialog(workspace.playController().bindings(), workspace.window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        QObject::connect(dialog, &QDialog::accepted, &workspace,
                         [&workspace, dialog] { workspace.playController().setBindings(dialog->bindings()); });
        dialog->open();
    });
}

QString headlineFor(bool agrees) {
    return agrees ? Workspace::tr("Box2D agrees with the analysis.")
                  : Workspace::tr("Box2D disagrees with part of the analysis.");
}

void addValidation(QMainWindow& window, QMenu& menu, QToolBar& bar, Workspace& workspace) {
    Validator& validator = workspace.solo().validator();
    QAction* validate =
        addCommand(menu, Workspace::tr("&Validate All"), {Qt::Key_F6}, [&workspace] { workspace.mode().validate(); });
    validate->setToolTip(Workspace::tr("Replay every edge and the route in Box2D, and look for missing moves (F6)"));
    bar.addAction(validate);

    auto* progress = new QProgressBar;
    progress->setObjectName("validationProgress");
    progress->setFormat(Workspace::tr("Validating… %p%"));
    progress->setFixedWidth(200);
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancelValidation");
    cancel->setText(Workspace::tr("Cancel"));
    window.statusBar()->addPermanentWidget(progress);
    window.statusBar()->addPermanentWidget(cancel);
    const auto refresh = [=, &validator] {
        validate->setEnabled(!validator.running());
        progress->setValue(0);
        progress->setVisible(validator.running());
        cancel->setVisible(validator.running());
    };
    refresh();
    QObject::connect(&validator, &Validator::changed, progress, refresh);
    QObject::connect(&validator, &Validator::progressed, progress, &QProgressBar::setValue);
    QObject::connect(cancel, &QToolButton::clicked, &validator, &Validator::cancel);
    QObject::connect(&workspace, &Workspace::validated, &window,
                     [&window, &workspace](bool agrees, const QString& report) {
                         const QString headline = headlineFor(agrees);
                         if (workspace.playController().playing())
                             return emit workspace.announced(headline);  // A dialog would take the keys.
                         showMessage(&window, headline, report, !agrees);
                     });
}

void addRecordings(QMenu& menu, Workspace& workspace) {
    PlayController& playController = workspace.playController();
    addSwitch(menu, Workspace::tr("Show &Trails"), {Qt::Key_T}, true,
              [&workspace](bool shown) { workspace.solo().showTrails(shown); });
    const QList<QAction*> needRuns{
        addCommand(menu, Workspace::tr("&Replay the Last Run"), {},
                   [&playController] {
                       playController.stop();
                       playController.replay(playController.runHistory().runs().back().recording);
                   }),
        addCommand(menu, Workspace::tr("&Save the Last Run…"), {},
                   [&] { chooseAndSaveRecording(workspace, playController.runHistory().runs().size() - 1); }),
        addCommand(menu, Workspace::tr("Export &Attempts…"), {},
                   [&workspace] { chooseAndExportPlay(workspace, PlayTable::Attempts); }),
        addCommand(menu, Workspace::tr("C&lear the Runs"), {},
                   [&playController] { playController.runHistory().clear(); })};
    addCommand(menu, Workspace::tr("Op&en a Recording…"), {}, [&workspace] { chooseAndOpenRecording(workspace); });
    const auto refresh = [needRuns, &playController] {
        for (QAction* action : needRuns) action->setEnabled(!playController.runHistory().runs().empty());
    };
    refresh();
    QObject::connect(&playController.runHistory(), &RunHistory::changed, &menu, refresh);
}

}  // namespace

void addTestMenu(QMainWindow& window, QToolBar& bar, Workspace& workspace) {
    QMenu& menu = *window.menuBar()->addMenu(Workspace::tr("Te&st"));
    addPlay(menu, bar, workspace);
    menu.addSeparator();
    QAction* watch = addCommand(menu, Workspace::tr("&Watch Route"), {Qt::Key_F8}, [&workspace] {
        workspace.mode().whenRated(
            [&workspace](const AnalysisView& view) { workspace.playController().watchRoute(view); });
    });
    watch->setToolTip(Workspace::tr("A ghost plays the whole route in Box2D (F8). Click an arc to watch just that."));
    bar.addAction(watch);
    addValidation(window, menu, bar, workspace);
    menu.addSeparator();
    addRecordings(menu, workspace);
    menu.addSeparator();
    addCommand(menu, Workspace::tr("Run a St&udy…"), {},
               [&window] { (new StudySetup(&window, QDir::home().filePath("foothold-study")))->open(); });
    addCommand(menu, Workspace::tr("Cali&brate the Player…"), {}, [&workspace] {
        workspace.playController().stop();
        (new CalibrationDialog(workspace))->open();
    });
    addCommand(menu, Workspace::tr("Show Logged &Deaths…"), {}, [&workspace] { chooseAndOpenDeathLog(workspace); });
    bar.addSeparator();
}

}  // namespace foothold::editor
