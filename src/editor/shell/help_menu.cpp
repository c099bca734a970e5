#include <QDialog>
#include <QDialogButtonBox>
#include <QMainWindow>
#include <QMenuBar>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "editor/common/prompts.h"
#include "editor/common/text.h"
#include "editor/shell/menus.h"
#include "editor/workspace/workspace.h"
#include "formats/version.h"

namespace foothold::editor {
namespace {

void addRow(QTreeWidgetItem& group, const QString& what, const QString& keys) {
    group.addChild(new QTreeWidgetItem({what, keys}));
}

void addMouse(QTreeWidgetItem& group) {
    for (const auto& [what, how] : {std::pair("Zoom to the pointer", "Wheel"),
                                    {"Pan", "Middle or right drag, or Space and drag"},
                                    {"Pan sideways", "Shift+Wheel"},
                                    {"Add to the selection", "Shift+Click, or Shift and drag a box"},
                                    {"Suspend snapping", "Hold Ctrl"},
                                    {"Move along one axis", "Hold Shift"},
                                    {"Nudge", "Arrows; Shift for 4 steps, Ctrl for fine ones"},
                                    {"Paint or erase a box", "Shift and drag"},
                                    {"Edit menu", "Right click"},
                                    {"Take back a drag, or hide a preview", "Esc"}})
        addRow(group, tr(what), tr(how));
}

void addKeysOf(const QMenu& top, QTreeWidgetItem& group) {
    for (QList<QAction*> actions = top.actions(); !actions.isEmpty();) {
        const QAction* action = actions.takeFirst();
        if (const QMenu* menu = action->menu()) actions = menu->actions() + actions;
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts()) keys << key.toString(QKeySequence::NativeText);
        QString name = action->whatsThis().isEmpty() ? action->text() : action->whatsThis();
        if (!keys.isEmpty() && action->isVisible())
            addRow(group, name.remove('&').remove(u'…'), keys.join(tr("  or  ")));
    }
}

/// Made from the menus, so it cannot fall out of step with them.
void showShortcuts(QMainWindow& window) {
    auto* list = new QTreeWidget;
    list->setObjectName("shortcuts");
    list->setColumnCount(2);
    list->setHeaderHidden(true);
    list->setAlternatingRowColors(true);
    const auto addGroup = [&](const QString& title) -> QTreeWidgetItem& {
        auto* group = new QTreeWidgetItem(list, {title});
        QFont bold;
        bold.setBold(true);
        group->setFont(0, bold);
        return *group;
    };
    addMouse(addGroup(tr("On the canvas")));
    for (const QAction* title : window.menuBar()->actions())
        addKeysOf(*title->menu(), addGroup(title->text().remove('&')));
    list->expandAll();
    list->resizeColumnToContents(0);

    auto* dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Shortcuts"));
    dialog->resize(660, 600);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(list);
    layout->addWidget(buttons);
    dialog->show();
}

}  // namespace

void addHelpMenu(QMainWindow& window, const std::function<void()>& welcome) {
    QMenu& menu = *window.menuBar()->addMenu(tr("&Help"));
    addCommand(menu, tr("&Shortcuts"), {Qt::Key_F1}, [&window] { showShortcuts(window); });
    addCommand(menu, tr("&Welcome Screen"), {}, welcome);
    addCommand(menu, tr("&About Foothold"), {}, [&window] {
        showMessage(
            &window, "Foothold " + qt(version()),
            tr("A level editor for 2D platformers that knows every jump.\nFree software under the MIT licence."),
            false);
    });
}

}  // namespace foothold::editor
