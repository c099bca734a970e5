// The tools, as a grid of buttons and as a menu.
#pragma once

#include <QToolBar>

class QActionGroup;
class QGridLayout;
class QToolButton;

namespace foothold::editor {

class Workspace;
struct ToolEntry;

class Palette : public QToolBar {
    Q_OBJECT
public:
    Palette(Workspace& workspace, QMenu& menu);

    /// A row of the tools' settings, which are remembered.
    QWidget* makeOptions();

private:
    QToolButton* makeButton(const ToolEntry& entry);
    /// Offers the tools of the workspace's mode.
    void showTools();

    Workspace* workspace_;
    QMenu* menu_;
    QActionGroup* group_;
    QGridLayout* grid_;
};

}  // namespace foothold::editor
