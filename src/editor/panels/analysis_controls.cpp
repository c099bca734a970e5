#include "editor/panels/analysis_controls.h"

#include <QActionGroup>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolBar>

#include "editor/common/prompts.h"
#include "editor/common/text.h"
#include "editor/panels/parameter_form.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"
#include "formats/native/profile_json.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

template <std::size_t N>
QStringList labelsOf(const std::array<Named, N>& names) {
    QStringList labels;
    for (const Named& name : names) labels << tr(name.label);
    return labels;
}

QComboBox* makeBox(const char* name, const QStringList& items, const QString& help) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(items);
    box->setToolTip(help);
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(static_cast<int>(items.size()));
    return box;
}

void enableWithRatings(QAction* slot, Workspace& workspace) {
    QObject::connect(&workspace, &Workspace::modeChanged, slot,
                     [slot, &workspace] { slot->setEnabled(workspace.mode().offers(Feature::Ratings)); });
}

/// A box that edits one part of the overlay choice, and shows only while that part matters.
template <class Enum>
void addChoiceBox(QToolBar& bar, Workspace& workspace, QComboBox* box, Enum OverlayChoice::*part,
                  bool (*matters)(const OverlayChoice&)) {
    QAction* slot = bar.addWidget(box);
    enableWithRatings(slot, workspace);
    QObject::connect(box, &QComboBox::activated, &workspace, [&workspace, part](int index) {
        OverlayChoice choice = workspace.solo().overlay().choice();
        choice.*part = static_cast<Enum>(index);
        workspace.solo().setOverlay(choice);
    });
    const auto show = [&workspace, box, slot, part, matters] {
        box->setCurrentIndex(static_cast<int>(workspace.solo().overlay().choice().*part));
        slot->setVisible(matters(workspace.solo().overlay().choice()));
    };
    QObject::connect(&workspace.solo(), &SoloMode::overlayChanged, box, show);
    show();
}

void setPlayer(Workspace& workspace, const Player& player) {
    Settings settings = workspace.settings();
    settings.player = player;
    workspace.setSettings(settings);
}

}  // namespace

void addOverlayControls(QToolBar& bar, QMenu& menu, Workspace& workspace) {
    QStringList pathMetrics;
    for (const PathMetric metric : kPathMetrics) pathMetrics << titled(keyOf(metric));
    bar.addWidget(new QLabel(tr(" Show ")));
    addChoiceBox(bar, workspace, makeBox("overlay", labelsOf(kOverlayNames), tr("What to draw over the level")),
                 &OverlayChoice::kind, [](const OverlayChoice&) { return true; });
    addChoiceBox(bar, workspace, makeBox("metric", labelsOf(kEdgeMetricNames), tr("What the colours stand for")),
                 &OverlayChoice::metric, [](const OverlayChoice& c) { return c.usesMetric(); });
    addChoiceBox(bar, workspace,
                 makeBox("direction", labelsOf(kDirectionNames), tr("Whose edges give a platform its colour")),
                 &OverlayChoice::direction, [](const OverlayChoice& c) { return c.kind == OverlayKind::Platforms; });
    addChoiceBox(bar, workspace, makeBox("pathMetric", pathMetrics, tr("What the path is easiest by")),
                 &OverlayChoice::pathMetric, [](const OverlayChoice& c) { return c.kind == OverlayKind::Easiest; });

    const auto choose = [&workspace](OverlayKind kind) {
        OverlayChoice choice = workspace.solo().overlay().choice();
        choice.kind = kind;
        workspace.solo().setOverlay(choice);
    };
    auto* group = new QActionGroup(&menu);
    for (std::size_t i = 0; i < kOverlayNames.size(); ++i) {
        QAction* action = group->addAction(menu.addAction(tr(kOverlayNames.at(i).label)));
        action->setCheckable(true);
        if (i < 10) action->setShortcut(Qt::ALT | static_cast<Qt::Key>(Qt::Key_0 + (i + 1) % 10));
        QObject::connect(action, &QAction::triggered, &workspace, [choose, i] { choose(static_cast<OverlayKind>(i)); });
    }
    const auto check = [&workspace, group] {
        group->actions().at(static_cast<int>(workspace.solo().overlay().choice().kind))->setChecked(true);
    };
    QObject::connect(&workspace.solo(), &SoloMode::overlayChanged, group, check);
    check();
    menu.addSeparator();
    QAction* all = menu.addAction(tr("Switch All &Edges"));
    all->setShortcut(Qt::Key_A);
    QObject::connect(all, &QAction::triggered, &workspace, [&workspace, choose] {
        choose(workspace.solo().overlay().choice().kind == OverlayKind::Edges ? OverlayKind::Route
                                                                              : OverlayKind::Edges);
    });
}

void addModelControls(QToolBar& bar, Workspace& workspace) {
    QStringList playerNames;
    for (const Player& player : playerPresets()) playerNames << titled(player.name);
    QComboBox* models = makeBox("modelChoice", {tr("Motor"), tr("Boundary"), tr("Margin")}, tr("The difficulty model"));
    QComboBox* players = makeBox("player", playerNames, tr("The simulated player whom the chances are for"));
    bar.addWidget(new QLabel(tr(" Model ")));
    enableWithRatings(bar.addWidget(models), workspace);
    bar.addWidget(new QLabel(tr("  Player ")));
    enableWithRatings(bar.addWidget(players), workspace);

    QObject::connect(models, &QComboBox::activated, &workspace, [&workspace](int index) {
        Settings settings = workspace.settings();
        settings.model = static_cast<Model>(index);
        workspace.setSettings(settings);
    });
    QObject::connect(players, &QComboBox::activated, &workspace, [&workspace](int index) {
        setPlayer(workspace, playerPresets().at(static_cast<std::size_t>(index)));
    });
    const auto show = [&workspace, models, players] {
        const Settings& settings = workspace.settings();
        const auto preset = std::find(playerPresets().begin(), playerPresets().end(), settings.player);
        models->setCurrentIndex(static_cast<int>(settings.model));
        players->setPlaceholderText(qt(settings.player.name));
        players->setCurrentIndex(preset == playerPresets().end() ? -1
                                                                 : static_cast<int>(preset - playerPresets().begin()));
    };
    QObject::connect(&workspace, &Workspace::settingsChanged, models, show);
    show();
}

QWidget* makeSettingsForm(Workspace& workspace) {
    auto* form = new ParameterForm;
    form->setObjectName("settings");
    form->bind<Settings>(
        settingsParameters(), [&workspace] { return &workspace.settings(); },
        [&workspace](const Settings& edited, const QString&) {
            workspace.setSettings(edited);
            return std::optional<Violation>();
        });
    auto* load = new QPushButton(tr("From a file…"));
    form->addRow(tr("Player"), load);
    QObject::connect(load, &QPushButton::clicked, form, [&workspace] {
        chooseProfile(workspace.window(), tr("Open Player"),
                      [&](const std::string& path) { setPlayer(workspace, loadPlayer(path)); });
    });
    form->bind<Player>(
        playerParameters(), [&workspace] { return &workspace.settings().player; },
        [&workspace](Player edited, const QString&) {
            edited.name = "custom";
            setPlayer(workspace, edited);
            return std::optional<Violation>();
        });
    QObject::connect(&workspace, &Workspace::settingsChanged, form, &ParameterForm::refresh);
    form->refresh();
    return form;
}

}  // namespace foothold::editor
