#pragma once

#include <QKeySequence>
#include <QMenu>
#include <functional>

class QMainWindow;
class QToolBar;

namespace foothold::editor {

class Docks;
class Files;
class Workspace;

inline QAction* addCommand(QMenu& menu, const QString& text, const QList<QKeySequence>& keys,
                           const std::function<void()>& act) {
    QAction* action = menu.addAction(text);
    action->setShortcuts(keys);
    QObject::connect(action, &QAction::triggered, &menu, act);
    return action;
}

inline QAction* addSwitch(QMenu& menu, const QString& text, const QList<QKeySequence>& keys, bool on,
                          const std::function<void(bool)>& set) {
    QAction* action = addCommand(menu, text, keys, [] {});
    action->setCheckable(true);
    action->setChecked(on);
    QObject::connect(action, &QAction::toggled, &menu, set);
    return action;
}

// Each adds one menu to the window.

void addFileMenu(QMainWindow& window, Workspace& workspace, Files& files, const std::function<void()>& reload);
void addEditMenu(QMainWindow& window, Workspace& workspace);
void addGenerateMenu(QMainWindow& window, Workspace& workspace);
/// Plays, watches, records and validates, with the progress of validation in the status bar.
void addTestMenu(QMainWindow& window, QToolBar& bar, Workspace& workspace);
void addViewMenu(QMainWindow& window, QToolBar& bar, Workspace& workspace, Docks& docks);
void addHelpMenu(QMainWindow& window, const std::function<void()>& welcome);

}  // namespace foothold::editor
