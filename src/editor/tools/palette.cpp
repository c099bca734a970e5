#include "editor/tools/palette.h"

#include <QActionGroup>
#include <QComboBox>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QSettings>
#include <QToolButton>

#include "editor/canvas/canvas.h"
#include "editor/canvas/icons.h"
#include "editor/overlays/captions.h"
#include "editor/shell/menus.h"
#include "editor/tools/marker_tool.h"
#include "editor/tools/platform_tool.h"
#include "editor/tools/select_tool.h"
#include "editor/tools/tile_tool.h"
#include "editor/tools/why_tool.h"
#include "editor/workspace.h"

namespace foothold::editor {

Palette::Palette(Workspace& workspace, QMenu& menu)
    : QToolBar(tr("Tools")),
      workspace_(&workspace),
      menu_(&menu),
      group_(new QActionGroup(this)),
      grid_(new QGridLayout) {
    setMovable(false);
    setObjectName("palette");
    auto* buttons = new QWidget;
    buttons->setLayout(grid_);
    grid_->setContentsMargins({});
    grid_->setSpacing(0);
    addWidget(buttons);

    Document& document = workspace.document();
    const auto addPlatform = [&](PlatformKind kind, const QString& name, Qt::Key key, const QString& what) {
        add(std::make_unique<PlatformTool>(document, workspace.guide(), kind), platformIcon(kind), name, key,
            tr("Drag to draw %1. Ctrl suspends snapping.").arg(what),
            kind == PlatformKind::Floating || kind == PlatformKind::Moving ? Sort::Any : Sort::Solo);
    };
    const auto addEntity = [&](EntityKind kind, const QString& name, Qt::Key key, const QString& what) {
        add(std::make_unique<MarkerTool>(document, kind), entityIcon(kind), name, key, tr("Click to add %1.").arg(what),
            Entity{{}, kind}.isCoop() ? Sort::Coop : Sort::Solo);
    };
    add(std::make_unique<SelectTool>(document, workspace.guide()), selectIcon(), tr("Select"), Qt::Key_V,
        tr("Click or drag a box to select; Shift adds. Drag to move, or drag a handle. Ctrl suspends snapping."),
        Sort::Any);
    add(std::make_unique<WhyTool>(workspace), whyIcon(), tr("Why not?"), Qt::Key_Q,
        tr("Click two surfaces to see why the jump between them fails."));
    add(std::make_unique<TileTool>(document, &brush_), brushIcon(), tr("Brush"), Qt::Key_B,
        tr("Drag to paint tiles. Shift fills a box."), Sort::Any);
    add(std::make_unique<TileTool>(document, nullptr), eraserIcon(), tr("Eraser"), Qt::Key_E,
        tr("Drag to rub out tiles and entities. Shift clears a box."), Sort::Any);
    addPlatform(PlatformKind::Floating, tr("Floating"), Qt::Key_1, tr("a solid platform"));
    addPlatform(PlatformKind::Grounded, tr("Grounded"), Qt::Key_2, tr("ground that reaches all the way down"));
    addPlatform(PlatformKind::OneWay, tr("One-way"), Qt::Key_3, tr("a platform that is solid only from above"));
    addPlatform(PlatformKind::Moving, tr("Moving"), Qt::Key_4, tr("a platform that goes back and forth"));
    addPlatform(PlatformKind::Fading, tr("Fading"), Qt::Key_5, tr("a platform that fades once it is stood on"));
    addPlatform(PlatformKind::Spiked, tr("Spiked"), Qt::Key_6, tr("spikes, which hurt at any touch"));
    addPlatform(PlatformKind::Ladder, tr("Ladder"), Qt::Key_7, tr("a ladder, whose top can be stood on"));
    addPlatform(PlatformKind::Spring, tr("Spring"), Qt::Key_8, tr("a spring, which throws up whoever lands on it"));
    addPlatform(PlatformKind::Step, tr("Step"), Qt::Key_9,
                tr("a step, which is walked onto from up to half a tile below"));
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
    for (const auto& [blocks, name, key, who] : {std::tuple(Stops::Rectangle, tr("Yellow"), Qt::Key_2, tr("circle")),
                                                 {Stops::Circle, tr("Green"), Qt::Key_3, tr("rectangle")}}) {
        add(std::make_unique<PlatformTool>(document, workspace.guide(), PlatformKind::Floating, blocks),
            platformIcon(PlatformKind::Floating, blocks), name, key,
            tr("Drag to draw a platform that the %1 passes through.").arg(who), Sort::Coop);
    }
    addEntity(EntityKind::Gem, tr("Gem"), Qt::Key_G, tr("a gem"));
    addEntity(EntityKind::Circle, tr("Circle"), Qt::Key_C, tr("the circle, or to move it"));
    addEntity(EntityKind::Rectangle, tr("Rectangle"), Qt::Key_S, tr("the rectangle, or to move it"));
    layOut();
    connect(&document, &Document::changed, this, &Palette::layOut);
    connect(&workspace.desk(), &PlayDesk::playingChanged, group_, &QActionGroup::setDisabled);
}

QWidget* Palette::makeOptions() {
    auto* options = new QWidget;
    auto* row = new QHBoxLayout(options);
    row->setContentsMargins(4, 0, 4, 0);
    const auto addBox = [&](const char* name, const QString& label, const QString& help, const QStringList& items,
                            int usual, const std::function<void(std::size_t)>& use) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->setFocusPolicy(Qt::TabFocus);
        box->setToolTip(help);
        box->addItems(items);
        box->setMaxVisibleItems(box->count());
        box->setCurrentIndex(std::clamp(QSettings().value(name, usual).toInt(), 0, box->count() - 1));
        use(static_cast<std::size_t>(box->currentIndex()));
        connect(box, &QComboBox::currentIndexChanged, this, [name, use](int index) {
            QSettings().setValue(name, index);
            use(static_cast<std::size_t>(index));
        });
        row->addWidget(new QLabel(label));
        row->addWidget(box);
    };
    addBox(
        "brush", tr("Brush"), tr("What the brush paints"), {tr("Solid"), tr("One-way"), tr("Spikes"), tr("Ladder")}, 0,
        [this](std::size_t i) {
            brush_ =
                std::array{PlatformKind::Floating, PlatformKind::OneWay, PlatformKind::Spiked, PlatformKind::Ladder}.at(
                    i);
        });
    addBox("snap", tr("Snap"), tr("What edits snap to, unless Ctrl is held"),
           {tr("1 tile"), tr("½ tile"), tr("¼ tile"), tr("Off")}, 1, [this](std::size_t i) {
               workspace_->canvas().setGrid(std::array{1.0, 0.5, 0.25, kFineStep}.at(i));
           });
    static constexpr std::array kPercents{0, 95, 90, 80, 70, 60, 50, 40, 30, 20, 10};
    QStringList chances;
    for (const int percent : kPercents) chances << (percent == 0 ? tr("Off") : QString("%1%").arg(percent));
    addBox("snapToChance", tr("to chance"),
           tr("A platform that is dragged near the place where the jump to it has this chance snaps there"), chances, 0,
           [this](std::size_t i) {
               workspace_->guide().setChance(i == 0 ? std::nullopt : std::optional(kPercents.at(i) / 100.0));
           });
    return options;
}

void Palette::add(std::unique_ptr<Tool> tool, const QIcon& icon, const QString& name, Qt::Key key, const QString& help,
                  Sort sort) {
    QAction* action = addCommand(*menu_, name, {key}, [this, help, chosen = tool.get()] {
        workspace_->setTool(chosen);
        emit workspace_->announced(help);
    });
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
    button->setParent(grid_->parentWidget());
    buttons_.emplace_back(button, sort);
    tools_.push_back(std::move(tool));
}

void Palette::layOut() {
    const bool coop = workspace_->document().level().isCoop();
    if (std::exchange(coop_, coop) == coop) return;
    int place = 0;
    for (const auto& [button, sort] : buttons_) {
        const bool offered = sort != (coop ? Sort::Solo : Sort::Coop);
        grid_->removeWidget(button);
        button->setVisible(offered);
        button->defaultAction()->setVisible(offered);
        if (!offered) continue;
        grid_->addWidget(button, place / 2, place % 2);
        ++place;
    }
    group_->actions().constFirst()->trigger();
}

}  // namespace foothold::editor
