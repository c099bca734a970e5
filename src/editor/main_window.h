#pragma once

#include <QMainWindow>

#include "editor/document/files.h"

class QToolBar;

namespace foothold::editor {

class Workspace;

/// The menus, toolbars and panels round a workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;

    Workspace& workspace() { return *workspace_; }
    Files& files() { return files_; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addFileMenu();
    void addEditMenu();
    void addViewMenu(QToolBar& bar);
    void addPanels();
    /// That leaves the room to the game.
    void hideDuringPlay(QWidget& panel);
    void addHelpMenu();
    void addStatus();
    void showTitle();

    Workspace* workspace_;
    Files files_;
};

}  // namespace foothold::editor
