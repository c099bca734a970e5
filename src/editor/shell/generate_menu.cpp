#include <QMainWindow>
#include <QMenuBar>

#include "editor/dialogs/generate/course_view.h"
#include "editor/dialogs/generate/generate_dialog.h"
#include "editor/dialogs/generate/range_dialog.h"
#include "editor/shell/menus.h"
#include "editor/workspace/workspace.h"

namespace foothold::editor {
namespace {

/// The leftmost and the rightmost selected platform, the one nearer to the start first.
RecipeForm::Between endsOfSelection(const Document& document) {
    const Level& level = document.level();
    std::vector<Platform> selected;
    std::ranges::copy_if(level.platforms, std::back_inserter(selected),
                         [&](const Platform& p) { return document.selection().contains(refTo(p)) && canBeStoodOn(p); });
    if (selected.size() < 2) return std::nullopt;
    const auto [left, right] = std::ranges::minmax(selected, {}, &Platform::x);
    return std::abs(left.x - level.start.x) <= std::abs(right.x - level.start.x) ? std::pair(left.id, right.id)
                                                                                 : std::pair(right.id, left.id);
}

}  // namespace

void addGenerateMenu(QMainWindow& window, Workspace& workspace) {
    QMenu& menu = *window.menuBar()->addMenu(Workspace::tr("&Generate"));
    const auto add = [&](const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& act) {
        return addCommand(menu, text, keys, [&workspace, act] {
            workspace.playController().stop();
            act();
        });
    };
    Document& document = workspace.document();
    add(Workspace::tr("&Level…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_G},
        [&workspace] { (new GenerateDialog(workspace))->open(); });
    add(Workspace::tr("&Fill Between the Selected Platforms…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_F}, [&] {
        if (const RecipeForm::Between ends = endsOfSelection(document);
            ends && workspace.mode().offers(Feature::FillBetween))
            return (new GenerateDialog(workspace, ends))->open();
        emit workspace.announced(
            Workspace::tr("First select a platform at each end of the stretch, in a level with one character."));
    });
    add(Workspace::tr("Expressive &Range…"), {}, [&workspace] { (new RangeDialog(workspace))->open(); });
    menu.addSeparator();
    add(Workspace::tr("Show the &3D Course"), {Qt::Key_F9}, [&] {
        delete window.findChild<CourseView*>();
        (new CourseView(workspace))->show();
    });
}

}  // namespace foothold::editor
