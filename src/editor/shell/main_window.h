// The editor's window.
#pragma once

#include <QMainWindow>

#include "editor/document/autosave.h"
#include "editor/document/files.h"

namespace foothold::editor {

class Banner;
class Docks;
class Welcome;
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
    const Autosave& autosave() const { return autosave_; }

    /// Takes up the layout of the last time, and any work that a crash left unsaved.
    void resume();

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addStatus();
    /// It tells of a linked file's guesses and warnings, again only when they change.
    Banner* makeLinkBanner();
    void showTitle();
    /// It covers all but the menu bar.
    void showWelcome(bool shown);

    Workspace* workspace_;
    Files files_;
    Autosave autosave_;
    Banner* news_;
    Docks* docks_;
    Welcome* welcome_;
};

}  // namespace foothold::editor
