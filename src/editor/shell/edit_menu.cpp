#include <QClipboard>
#include <QGuiApplication>
#include <QMainWindow>
#include <QMenuBar>

#include "editor/canvas/canvas.h"
#include "editor/canvas/tool.h"
#include "editor/common/text.h"
#include "editor/document/arrange.h"
#include "editor/shell/menus.h"
#include "editor/workspace/workspace.h"
#include "formats/native/level_json.h"
#include "formats/text/input_error.h"

namespace foothold::editor {
namespace {

/// The commands that edit the selection, each enabled only while it can be used.
class EditMenu : public QObject {
public:
    EditMenu(QMenu& menu, Workspace& workspace)
        : QObject(&menu), menu_(&menu), workspace_(&workspace), document_(&workspace.document()) {
        addClipboard();
        menu.addSeparator();
        addArranging();
        menu.addSeparator();
        addSelecting();
        connect(document_, &Document::selectionChanged, this, &EditMenu::enable);
        connect(&workspace.playController(), &PlayController::playingChanged, this, &EditMenu::enable);
        connect(&workspace.canvas(), &Canvas::menuRequested, this, &EditMenu::popUp);
        enable();
    }

private:
    const Level& level() const { return document_->level(); }
    const Selection& selection() const { return document_->selection(); }

    /// It takes `least` selected objects.
    void add(QMenu& menu, const char* text, const QList<QKeySequence>& keys, std::size_t least,
             const std::function<void()>& act) {
        commands_.emplace_back(addCommand(menu, editor::tr(text), keys, act), least);
    }

    /// The same for a command that gives a new level.
    void addEdit(QMenu& menu, const char* text, const QList<QKeySequence>& keys, std::size_t least,
                 const std::function<Level()>& make) {
        add(menu, text, keys, least, [this, text, make] { commit(make(), editor::tr(text).remove('&')); });
    }

    bool commit(Level next, const QString& what) {
        const Document::Refusal refusal = document_->edit(std::move(next), what);
        if (refusal) emit workspace_->announced(editor::tr("Not changed: %1.").arg(qt(refusal->cause)));
        return !refusal;
    }

    void enable() {
        for (const auto& [action, least] : commands_)
            action->setEnabled(!workspace_->playController().playing() && selection().size() >= least);
    }

    void popUp(Vec2 point, QPoint onScreen) {
        const std::optional<ObjectRef> object = objectAt(level(), point, 0);
        if (object && !selection().contains(*object)) document_->select({*object});
        menu_->popup(onScreen);
    }

    void copy() const { QGuiApplication::clipboard()->setText(qt(levelJson(clipOf(level(), selection()), 0))); }

    /// Without the start and the goal, which a clip has only as a file must.
    static std::optional<Rect> boundsOfClip(const Level& clip) {
        std::vector<Placed> objects = objectsOf(clip);
        std::erase_if(objects, [](const Placed& object) { return object.ref.id.text.empty(); });
        return boundsOf(objects);
    }

    void insert(const Level& clip, Vec2 by, const QString& what) {
        auto [next, added] = pasted(level(), clip, by);
        if (!added.empty() && commit(std::move(next), what)) document_->select(std::move(added));
    }

    void paste(bool inPlace) {
        try {
            const Level clip =
                readLevel(JsonValue::parse({"the clipboard", QGuiApplication::clipboard()->text().toStdString()}));
            const Rect box = boundsOfClip(clip).value_or(Rect{});
            const Vec2 by = workspace_->pointerPlace() - Vec2{box.centre().x, box.top};
            insert(clip, inPlace ? Vec2{} : Pointer{{}, 0, workspace_->canvas().grid()}.snapped(by),
                   editor::tr("Paste"));
            if (inPlace) workspace_->canvas().reveal(box);
        } catch (const InputError&) {
            emit workspace_->announced(editor::tr("The clipboard holds nothing of a level."));
        }
    }

    void addClipboard() {
        add(*menu_, "Cu&t", {Qt::CTRL | Qt::Key_X}, 1, [this] {
            copy();
            commit(erased(level(), selection()), editor::tr("Cut"));
        });
        add(*menu_, "&Copy", {Qt::CTRL | Qt::Key_C}, 1, [this] { copy(); });
        add(*menu_, "&Paste", {Qt::CTRL | Qt::Key_V}, 0, [this] { paste(false); });
        add(*menu_, "Paste in Plac&e", {Qt::CTRL | Qt::SHIFT | Qt::Key_V}, 0, [this] { paste(true); });
        add(*menu_, "Dupl&icate", {Qt::CTRL | Qt::Key_D, Qt::CTRL | Qt::Key_J}, 1, [this] {
            const Level clip = clipOf(level(), selection());
            insert(clip, {std::ceil(boundsOfClip(clip).value_or(Rect{}).width()) + 1, 0}, editor::tr("Duplicate"));
        });
        addEdit(*menu_, "&Delete", {Qt::Key_Delete, Qt::Key_Backspace}, 1,
                [this] { return erased(level(), selection()); });
    }

    void addArranging() {
        QMenu& arrange = *menu_->addMenu(editor::tr("Arran&ge"));
        const auto align = [&](const char* text, Qt::Key key, Alignment alignment) {
            addEdit(arrange, text, {Qt::ALT | Qt::SHIFT | key}, 2,
                    [this, alignment] { return aligned(level(), selection(), alignment); });
        };
        align("Align &Left", Qt::Key_L, Alignment::Left);
        align("Align &Middles", Qt::Key_M, Alignment::Middle);
        align("Align &Right", Qt::Key_R, Alignment::Right);
        align("Align &Tops", Qt::Key_T, Alignment::Top);
        align("Align &Bottoms", Qt::Key_B, Alignment::Bottom);
        arrange.addSeparator();
        addEdit(arrange, "Distribute &Sideways", {Qt::ALT | Qt::SHIFT | Qt::Key_H}, 3,
                [this] { return distributed(level(), selection(), Axis::Horizontal); });
        addEdit(arrange, "Distribute &Upward", {Qt::ALT | Qt::SHIFT | Qt::Key_V}, 3,
                [this] { return distributed(level(), selection(), Axis::Vertical); });
        addEdit(*menu_, "&Hide", {Qt::CTRL | Qt::Key_H}, 1,
                [this] { return flagged(level(), selection(), EditorFlag::Hidden, true); });
        addEdit(*menu_, "Sho&w All", {Qt::CTRL | Qt::SHIFT | Qt::Key_H}, 0,
                [this] { return flagged(level(), everything(true), EditorFlag::Hidden, false); });
        addEdit(*menu_, "&Lock", {Qt::CTRL | Qt::Key_L}, 1,
                [this] { return flagged(level(), selection(), EditorFlag::Locked, true); });
        addEdit(*menu_, "Unloc&k All", {Qt::CTRL | Qt::SHIFT | Qt::Key_L}, 0,
                [this] { return flagged(level(), everything(true), EditorFlag::Locked, false); });
    }

    Selection everything(bool evenHiddenOrLocked) const {
        Selection all;
        for (const Placed& object : objectsOf(level())) {
            if (evenHiddenOrLocked || object.canBePicked()) all.insert(object.ref);
        }
        return all;
    }

    void addSelecting() {
        add(*menu_, "Select &All", {Qt::CTRL | Qt::Key_A}, 0, [this] { document_->select(everything(false)); });
        add(*menu_, "In&vert Selection", {Qt::CTRL | Qt::Key_I}, 0, [this] {
            Selection others = everything(false);
            std::erase_if(others, [&](const ObjectRef& object) { return selection().contains(object); });
            document_->select(std::move(others));
        });
        add(*menu_, "Select &None", {Qt::CTRL | Qt::SHIFT | Qt::Key_A}, 1, [this] { document_->select({}); });
    }

    QMenu* menu_;
    Workspace* workspace_;
    Document* document_;
    std::vector<std::pair<QAction*, std::size_t>> commands_;
};

}  // namespace

void addEditMenu(QMainWindow& window, Workspace& workspace) {
    QMenu& menu = *window.menuBar()->addMenu(tr("&Edit"));
    QAction* undo = workspace.document().histories().createUndoAction(&window, tr("&Undo"));
    QAction* redo = workspace.document().histories().createRedoAction(&window, tr("&Redo"));
    undo->setShortcut(Qt::CTRL | Qt::Key_Z);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu.addActions({undo, redo});
    // Their texts name the step, which the list of shortcuts should not.
    undo->setWhatsThis(tr("Undo"));
    redo->setWhatsThis(tr("Redo"));
    menu.addSeparator();
    new EditMenu(menu, workspace);
}

}  // namespace foothold::editor
