#include "editor/panels/palette.h"

#include <QActionGroup>
#include <QComboBox>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QSettings>
#include <QToolButton>

#include "editor/canvas/canvas.h"
#include "editor/canvas/captions.h"
#include "editor/common/commands.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"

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

    showTools();
    connect(&workspace, &Workspace::modeChanged, this, &Palette::showTools);
    connect(&workspace.playController(), &PlayController::playingChanged, group_, &QActionGroup::setDisabled);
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
            workspace_->setBrush(
                std::array{PlatformKind::Floating, PlatformKind::OneWay, PlatformKind::Spiked, PlatformKind::Ladder}.at(
                    i));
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
               workspace_->solo().guide().setChance(i == 0 ? std::nullopt : std::optional(kPercents.at(i) / 100.0));
           });
    return options;
}

QToolButton* Palette::makeButton(const ToolEntry& entry) {
    const auto& [tool, icon, name, key, help] = entry;
    QAction* action = addCommand(*menu_, name, {key}, [this, help = help, chosen = tool.get()] {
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
    return button;
}

void Palette::showTools() {
    qDeleteAll(grid_->parentWidget()->findChildren<QToolButton*>());
    qDeleteAll(group_->actions());
    int place = 0;
    for (const ToolEntry& entry : workspace_->mode().tools()) {
        QToolButton* button = makeButton(entry);
        grid_->addWidget(button, place / 2, place % 2);
        button->show();
        ++place;
    }
    group_->actions().constFirst()->trigger();
}

}  // namespace foothold::editor
