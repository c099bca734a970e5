// The menus of the window.
#pragma once

#include <QKeySequence>
#include <QMenu>
#include <functional>

#include "editor/common/commands.h"

class QMainWindow;
class QToolBar;

namespace foothold::editor {

class Docks;
class Files;
class Workspace;

// Each adds one menu to the window.

void addFileMenu(QMainWindow& window, Workspace& workspace, Files& files, const std::function<void()>& reload);
void addEditMenu(QMainWindow& window, Workspace& workspace);
void addGenerateMenu(QMainWindow& window, Workspace& workspace);
/// Plays, watches, records and validates, with the progress of validation in the status bar.
void addTestMenu(QMainWindow& window, QToolBar& bar, Workspace& workspace);
void addViewMenu(QMainWindow& window, QToolBar& bar, Workspace& workspace, Docks& docks);
void addHelpMenu(QMainWindow& window, const std::function<void()>& welcome);

}  // namespace foothold::editor
