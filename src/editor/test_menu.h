#pragma once

class QMainWindow;
class QToolBar;

namespace foothold::editor {

class Workspace;

/// The commands that play, watch, record and validate, with the progress of validation in the status bar.
void addTestMenu(QMainWindow& window, QToolBar& bar, Workspace& workspace);

}  // namespace foothold::editor
