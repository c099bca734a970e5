#pragma once

#include <QToolBar>
#include <memory>
#include <vector>

#include "editor/tools/tool.h"
#include "level/platform.h"

class QActionGroup;
class QGridLayout;

namespace foothold::editor {

class Workspace;

/// The tools, as a grid of buttons and in a menu.
class Palette : public QToolBar {
    Q_OBJECT

public:
    Palette(Workspace& workspace, QMenu& menu);

    /// A row of the tools' settings, which are remembered.
    QWidget* makeOptions();

private:
    void add(std::unique_ptr<Tool> tool, const QIcon& icon, const QString& name, Qt::Key key, const QString& help);

    Workspace* workspace_;
    QMenu* menu_;
    QActionGroup* group_;
    QGridLayout* grid_;
    PlatformKind brush_ = PlatformKind::Floating;
    std::vector<std::unique_ptr<Tool>> tools_;
};

}  // namespace foothold::editor
