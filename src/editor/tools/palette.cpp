#include "editor/tools/palette.h"

#include <QActionGroup>
#include <QGridLayout>
#include <QToolButton>

#include "editor/canvas/icons.h"
#include "editor/menus.h"
#include "editor/overlays/captions.h"
#include "editor/tools/marker_tool.h"
#include "editor/tools/platform_tool.h"
#include "editor/tools/select_tool.h"
#include "editor/workspace.h"

namespace foothold::editor {

Palette::Palette(Workspace& workspace, QMenu& menu)
    : QToolBar(tr("Tools")),
      workspace_(&workspace),
      menu_(&menu),
      group_(new QActionGroup(this)),
      grid_(new QGridLayout) {
    setMovable(false);
    auto* buttons = new QWidget;
    buttons->setLayout(grid_);
    grid_->setContentsMargins({});
    grid_->setSpacing(0);
    addWidget(buttons);

    Document& document = workspace.document();
    const auto addPlatform = [&](PlatformKind kind, const QString& name, Qt::Key key, const QString& what) {
        add(std::make_unique<PlatformTool>(document, kind), platformIcon(kind), name, key,
            tr("Drag to draw %1. Hold Ctrl for fine steps.").arg(what));
    };
    const auto addEntity = [&](EntityKind kind, const QString& name, Qt::Key key, const QString& what) {
        add(std::make_unique<MarkerTool>(document, kind), entityIcon(kind), name, key,
            tr("Click to add %1.").arg(what));
    };
    add(std::make_unique<SelectTool>(document), selectIcon(), tr("Select"), Qt::Key_V,
        tr("Drag to move, or drag a handle to resize. Hold Ctrl for fine steps."));
    addPlatform(PlatformKind::Floating, tr("Floating"), Qt::Key_1, tr("a solid platform"));
    addPlatform(PlatformKind::Grounded, tr("Grounded"), Qt::Key_2, tr("ground that reaches all the way down"));
    addPlatform(PlatformKind::OneWay, tr("One-way"), Qt::Key_3, tr("a platform that is solid only from above"));
    addPlatform(PlatformKind::Moving, tr("Moving"), Qt::Key_4, tr("a platform that goes back and forth"));
    addPlatform(PlatformKind::Fading, tr("Fading"), Qt::Key_5, tr("a platform that fades once it is stood on"));
    addPlatform(PlatformKind::Spiked, tr("Spiked"), Qt::Key_6, tr("spikes, which hurt at any touch"));
    addPlatform(PlatformKind::Ladder, tr("Ladder"), Qt::Key_7, tr("a ladder, whose top can be stood on"));
    addPlatform(PlatformKind::Spring, tr("Spring"), Qt::Key_8, tr("a spring, which throws up whoever lands on it"));
    add(std::make_unique<MarkerTool>(document, Landmark::Start), startIcon(), tr("Start"), Qt::Key_S,
        tr("Click where play begins."));
    add(std::make_unique<MarkerTool>(document, Landmark::Goal), goalIcon(), tr("Goal"), Qt::Key_G,
        tr("Click inside a platform to make it the goal, or anywhere else for a goal zone."));
    addEntity(EntityKind::Checkpoint, tr("Checkpoint"), Qt::Key_C, tr("a checkpoint"));
    addEntity(EntityKind::Coin, tr("Coin"), Qt::Key_O, tr("a coin"));
    addEntity(EntityKind::PowerUp, tr("Power-up"), Qt::Key_P, tr("a power-up that gives fireballs"));
    addEntity(EntityKind::Enemy, tr("Enemy"), Qt::Key_N, tr("an enemy that patrols, and can be stomped"));
    addEntity(EntityKind::SpikyEnemy, tr("Spiky"), Qt::Key_Y, tr("an enemy that patrols, and cannot be stomped"));
    addEntity(EntityKind::ShootingEnemy, tr("Shooter"), Qt::Key_U, tr("an enemy that shoots on sight"));
    group_->actions().constFirst()->trigger();
    connect(&workspace.desk(), &PlayDesk::playingChanged, group_, &QActionGroup::setDisabled);
}

void Palette::add(std::unique_ptr<Tool> tool, const QIcon& icon, const QString& name, Qt::Key key,
                  const QString& help) {
    QAction* action = addCommand(*menu_, name, {key}, [this, chosen = tool.get()] { workspace_->setTool(chosen); });
    action->setIcon(icon);
    action->setCheckable(true);
    action->setToolTip(QString("%1 (%2)").arg(name, action->shortcut().toString()));
    action->setStatusTip(help);
    auto* button = new QToolButton;
    button->setDefaultAction(group_->addAction(action));
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    button->setIconSize({24, 24});
    button->setFont(captionFont(false, 10));
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    // Select has the first row to itself.
    const int place = static_cast<int>(tools_.size()) + (tools_.empty() ? 0 : 1);
    grid_->addWidget(button, place / 2, place % 2, 1, tools_.empty() ? 2 : 1);
    tools_.push_back(std::move(tool));
}

}  // namespace foothold::editor
