#include <QDir>
#include <QMainWindow>
#include <QMenuBar>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

#include "editor/canvas/icons.h"
#include "editor/dialogs/calibration_dialog.h"
#include "editor/document/files.h"
#include "editor/play/controls_dialog.h"
#include "editor/play/recordings.h"
#include "editor/shell/menus.h"
#include "editor/study/study_setup.h"
#include "editor/text.h"
#include "editor/workspace.h"
#include "report/coop_report.h"
#include "report/validation_report.h"

namespace foothold::editor {
namespace {

void addPlay(QMenu& menu, QToolBar& bar, Workspace& workspace) {
    QAction* play =
        addCommand(menu, Workspace::tr("&Play"), {Qt::Key_F5}, [&workspace] { workspace.togglePlay(false); });
    play->setIcon(playIcon(false));
    play->setAutoRepeat(false);
    play->setToolTip(Workspace::tr("Start or stop playing the level (F5). Shift+F5 plays from the cursor."));
    QObject::connect(&workspace.desk(), &PlayDesk::playingChanged, play, [play](bool playing) {
        play->setText(playing ? Workspace::tr("&Stop") : Workspace::tr("&Play"));
        play->setIcon(playIcon(playing));
    });
    bar.addAction(play);
    addCommand(menu, Workspace::tr("Play from the &Cursor"), {Qt::SHIFT | Qt::Key_F5}, [&workspace] {
        workspace.togglePlay(true);
    })->setAutoRepeat(false);
    addCommand(menu, Workspace::tr("C&ontrols…"), {}, [&workspace] {
        auto* dialog = new ControlsDialog(workspace.desk().bindings(), workspace.window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        QObject::connect(dialog, &QDialog::accepted, &workspace,
                         [&workspace, dialog] { workspace.desk().setBindings(dialog->bindings()); });
        dialog->open();
    });
}

QString headlineFor(bool agrees) {
    return agrees ? Workspace::tr("Box2D agrees with the analysis.")
                  : Workspace::tr("Box2D disagrees with part of the analysis.");
}

void validateCoop(Workspace& workspace, Errand& errand) {
    emit workspace.announced(Workspace::tr("Validating…"));
    errand.start(
        [level = workspace.document().level()](const std::stop_token& stop) {
            return validate(level, coop::judge(level, stop), Settings().seed, RandomPlaySettings().secondsPerSurface,
                            stop);
        },
        [&workspace](const CoopValidation& validation) {
            const bool agrees = validation.confirmed == validation.legs;
            emit workspace.announced(qt(validationText(validation)).simplified());
            if (!workspace.desk().playing())
                tell(workspace.window(), headlineFor(agrees), qt(validationText(validation)), !agrees);
        });
}

void addValidation(QMainWindow& window, QMenu& menu, QToolBar& bar, Workspace& workspace) {
    Prover& prover = workspace.prover();
    QAction* validate = addCommand(
        menu, Workspace::tr("&Validate All"), {Qt::Key_F6}, [&workspace, errand = std::make_shared<Errand>()] {
            workspace.document().level().isCoop() ? validateCoop(workspace, *errand) : workspace.prove();
        });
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
    const auto refresh = [=, &prover] {
        validate->setEnabled(!prover.running());
        progress->setValue(0);
        progress->setVisible(prover.running());
        cancel->setVisible(prover.running());
    };
    refresh();
    QObject::connect(&prover, &Prover::changed, progress, refresh);
    QObject::connect(&prover, &Prover::progressed, progress, &QProgressBar::setValue);
    QObject::connect(cancel, &QToolButton::clicked, &prover, &Prover::cancel);
    QObject::connect(&prover, &Prover::finished, &window, [&window, &workspace] {
        const auto& [analysis, validation] = *workspace.prover().proof();
        const bool agrees = validation.unconfirmed.empty() && (!validation.route || validation.routeConfirmed());
        const QString headline = headlineFor(agrees);
        if (workspace.desk().playing()) return emit workspace.announced(headline);  // A dialog would take the keys.
        tell(&window, headline, qt(validationText(*analysis->graph, validation)), !agrees);
    });
}

void addRecordings(QMenu& menu, Workspace& workspace) {
    PlayDesk& desk = workspace.desk();
    addSwitch(menu, Workspace::tr("Show &Trails"), {Qt::Key_T}, true,
              [&workspace](bool shown) { workspace.showTrails(shown); });
    const QList<QAction*> needRuns{
        addCommand(menu, Workspace::tr("&Replay the Last Run"), {},
                   [&desk] {
                       desk.stop();
                       desk.replay(desk.book().runs().back().recording);
                   }),
        addCommand(menu, Workspace::tr("&Save the Last Run…"), {},
                   [&] { chooseAndSaveRecording(workspace, desk.book().runs().size() - 1); }),
        addCommand(menu, Workspace::tr("Export &Attempts…"), {},
                   [&workspace] { chooseAndExportPlay(workspace, PlayTable::Attempts); }),
        addCommand(menu, Workspace::tr("C&lear the Runs"), {}, [&desk] { desk.book().clear(); })};
    addCommand(menu, Workspace::tr("Op&en a Recording…"), {}, [&workspace] { chooseAndOpenRecording(workspace); });
    const auto refresh = [needRuns, &desk] {
        for (QAction* action : needRuns) action->setEnabled(!desk.book().runs().empty());
    };
    refresh();
    QObject::connect(&desk.book(), &RunBook::changed, &menu, refresh);
}

}  // namespace

void addTestMenu(QMainWindow& window, QToolBar& bar, Workspace& workspace) {
    QMenu& menu = *window.menuBar()->addMenu(Workspace::tr("Te&st"));
    addPlay(menu, bar, workspace);
    menu.addSeparator();
    QAction* watch =
        addCommand(menu, Workspace::tr("&Watch Route"), {Qt::Key_F8}, [&workspace] { workspace.watchRoute(); });
    watch->setToolTip(Workspace::tr("A ghost plays the whole route in Box2D (F8). Click an arc to watch just that."));
    bar.addAction(watch);
    addValidation(window, menu, bar, workspace);
    menu.addSeparator();
    addRecordings(menu, workspace);
    menu.addSeparator();
    addCommand(menu, Workspace::tr("Run a St&udy…"), {},
               [&window] { (new StudySetup(&window, QDir::home().filePath("foothold-study")))->open(); });
    addCommand(menu, Workspace::tr("Cali&brate the Player…"), {}, [&workspace] {
        workspace.desk().stop();
        (new CalibrationDialog(workspace))->open();
    });
    bar.addSeparator();
}

}  // namespace foothold::editor
