#pragma once

#include <QToolBar>
#include <memory>
#include <vector>

#include "editor/tools/tool.h"
#include "level/platform.h"

class QActionGroup;
class QGridLayout;
class QToolButton;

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
    /// The sort of level that a tool is for.
    enum class Sort { Any, Solo, Coop };

    void add(std::unique_ptr<Tool> tool, const QIcon& icon, const QString& name, Qt::Key key, const QString& help,
             Sort sort = Sort::Solo);
    /// Offers the tools for the level on show.
    void layOut();

    Workspace* workspace_;
    QMenu* menu_;
    QActionGroup* group_;
    QGridLayout* grid_;
    PlatformKind brush_ = PlatformKind::Floating;
    std::vector<std::unique_ptr<Tool>> tools_;
    std::vector<std::pair<QToolButton*, Sort>> buttons_;
    std::optional<bool> coop_;
};

}  // namespace foothold::editor
