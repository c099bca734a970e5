#pragma once

#include <QMainWindow>
#include <functional>
#include <memory>
#include <vector>

#include "editor/document/files.h"
#include "editor/tools/tool.h"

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
    QAction* addCommand(QMenu& menu, const QString& text, const QList<QKeySequence>& keys,
                        const std::function<void()>& act);
    void addFileMenu();
    void addEditMenu();
    void addTools();
    void addViewMenu(QToolBar& bar);
    void addTestMenu(QToolBar& bar);
    void addPanels();
    void addHelpMenu();
    void addStatus();
    void showTitle();
    void showProof();

    Workspace* workspace_;
    Files files_;
    std::vector<std::unique_ptr<Tool>> tools_;
};

}  // namespace foothold::editor
