#include "editor/document/document.h"

#include <QFileInfo>
#include <algorithm>

#include "editor/common/text.h"
#include "editor/document/patch.h"

namespace foothold::editor {
namespace {

template <class Object>
void putInto(std::vector<Object>& all, const Object& object) {
    const auto found = std::find_if(all.begin(), all.end(), [&](const Object& o) { return o.id == object.id; });
    (found == all.end() ? all.emplace_back() : *found) = object;
}

}  // namespace

/// One undo step. The document has made the change by the time that it is pushed.
class Document::Change final : public QUndoCommand {
public:
    Change(Document& document, Patch patch, const QString& text, Gesture gesture)
        : QUndoCommand(text), document_(&document), patch_(std::move(patch)), gesture_(gesture) {}

    const Patch& patch() const { return patch_; }
    int id() const override { return static_cast<int>(gesture_); }

    void redo() override {
        if (std::exchange(made_, false)) return;
        patch_.apply(document_->page_->level);
        document_->afterEdit();
    }
    void undo() override {
        patch_.revert(document_->page_->level);
        document_->afterEdit();
    }
    /// Each patch of a gesture begins where the gesture did.
    bool mergeWith(const QUndoCommand* other) override {
        patch_ = dynamic_cast<const Change&>(*other).patch_;
        setObsolete(patch_.empty());
        return true;
    }

private:
    Document* document_;
    Patch patch_;
    Gesture gesture_;
    bool made_ = true;
};

FileStamp FileStamp::of(const QString& path, const std::vector<std::filesystem::path>& dependencies) {
    const QFileInfo file(path);
    if (!file.exists()) return {};
    FileStamp stamp{file.lastModified(), file.size()};
    for (const std::filesystem::path& dependency : dependencies) {
        const QFileInfo other(dependency);
        stamp.others = qHashMulti(stamp.others, other.lastModified(), other.size());
    }
    return stamp;
}

bool Page::hasOwnWork() const {
    if (!link || !modified()) return modified();
    Level read = link->asRead;
    read.character = level.character;
    return read != level;
}

QString Page::title() const {
    if (link && link->levels > 1) return qt(link->asRead.name).simplified() + " (" + QFileInfo(path).fileName() + ")";
    return path.isEmpty() ? qt(level.name).simplified() : QFileInfo(path).fileName();
}

Level blankLevel() {
    Level level;
    level.name = "Untitled";
    level.platforms = {{{"platform-1"}, PlatformKind::Grounded, 0, 0, 8},
                       {{"platform-2"}, PlatformKind::Grounded, 30, 0, 8}};
    level.start = {2, 0};
    level.goal = {GoalKind::Zone, {}, 35, 2};
    return level;
}

Document::Document() {
    addPage(blankLevel(), {});
    page_->standIn = true;
}

Document::~Document() {
    histories_.disconnect();  // It signals once more as each history is destroyed.
}

std::size_t Document::pageNumber() const {
    return static_cast<std::size_t>(
        std::find_if(pages_.begin(), pages_.end(), [&](const auto& page) { return page.get() == page_; }) -
        pages_.begin());
}

void Document::enter(Page* page) {
    page_ = page;
    histories_.setActiveStack(&page->history);
    emit replaced();
    emit changed();
    emit selectionChanged();
    emit pagesChanged();
}

void Document::addPage(Level level, const QString& path, const Page* replacing, std::optional<Link> link) {
    emit leaving();
    auto page = std::make_unique<Page>();
    page->level = std::move(level);
    page->path = path;
    page->link = std::move(link);
    page->stamp = page->stampNow();
    page->revision = ++revisions_;
    histories_.addStack(&page->history);
    const auto old =
        std::find_if(pages_.begin(), pages_.end(), [&](const auto& p) { return p->standIn || p.get() == replacing; });
    std::unique_ptr<Page>& slot = old == pages_.end() ? pages_.emplace_back() : *old;
    slot.swap(page);
    enter(slot.get());
}

void Document::showPage(std::size_t number) {
    if (pages_.at(number).get() == page_) return;
    emit leaving();
    enter(pages_[number].get());
}

void Document::movePage(std::size_t from, std::size_t to) {
    std::unique_ptr<Page> page = std::move(pages_.at(from));
    pages_.erase(pages_.begin() + static_cast<std::ptrdiff_t>(from));
    pages_.insert(pages_.begin() + static_cast<std::ptrdiff_t>(to), std::move(page));
    emit pagesChanged();
}

void Document::closePage() {
    if (pages_.size() == 1) {
        addPage(blankLevel(), {}, page_);
        page_->standIn = true;
        return emit pagesChanged();
    }
    emit leaving();
    const std::size_t number = pageNumber();
    const std::unique_ptr<Page> closed = std::move(pages_[number]);
    pages_.erase(pages_.begin() + static_cast<std::ptrdiff_t>(number));
    enter(pages_[std::min(number, pages_.size() - 1)].get());
}

void Document::markSaved(const QString& path, const FileStamp& stamp) {
    page_->path = path;
    page_->stamp = stamp;
    page_->standIn = false;
    history().setClean();
    emit pagesChanged();
}

std::optional<ObjectRef> Document::soleSelection() const {
    return selection().size() == 1 ? std::optional(*selection().begin()) : std::nullopt;
}

void Document::select(Selection selection) {
    if (selection == page_->selection) return;
    page_->selection = std::move(selection);
    emit selectionChanged();
}

const Document::Change* Document::stepOf(Gesture gesture) const {
    const QUndoCommand* last = page_->history.command(page_->history.index() - 1);
    // Qt merges nothing into the step that was saved.
    const bool open =
        last != nullptr && gesture != Gesture::None && last->id() == static_cast<int>(gesture) && modified();
    return open ? dynamic_cast<const Change*>(last) : nullptr;
}

void Document::cancelGesture(Gesture gesture) {
    const Change* step = stepOf(gesture);
    if (step == nullptr) return;
    Level before = level();
    step->patch().revert(before);
    edit(std::move(before), {}, gesture);
}

void Document::afterEdit() {
    page_->revision = ++revisions_;
    Selection left;
    for (const Placed& object : objectsOf(level(), selection())) left.insert(object.ref);
    select(std::move(left));
    emit changed();
    if (std::exchange(page_->standIn, false)) emit pagesChanged();
}

Document::Refusal Document::edit(Level next, const QString& what, Gesture gesture) {
    Patch patch(level(), next);
    if (patch.empty()) return std::nullopt;
    if (Refusal refusal = patch.check(next)) return refusal;
    if (const Change* step = stepOf(gesture)) {
        step->patch().revert(page_->level);
        patch = Patch(level(), next);
    }
    page_->level = std::move(next);
    history().push(new Change(*this, std::move(patch), what, gesture));
    afterEdit();
    return std::nullopt;
}

Document::Refusal Document::put(const Platform& platform, const QString& what, Gesture gesture) {
    Level next = level();
    putInto(next.platforms, platform);
    return edit(std::move(next), what, gesture);
}

Document::Refusal Document::put(const Entity& entity, const QString& what, Gesture gesture) {
    Level next = level();
    putInto(next.entities, entity);
    return edit(std::move(next), what, gesture);
}

Document::Refusal Document::rename(const ObjectRef& object, const ObjectId& id) {
    if (id == object.id) return std::nullopt;
    if (findPlatform(level().platforms, id) != nullptr || findEntity(level(), id) != nullptr)
        return Violation{"id", "this id is already used; choose another"};
    if (Refusal refusal = check(id)) return refusal;
    Level next = level();
    const auto change = [&](ObjectId& old) { old = old == object.id ? id : old; };
    for (Platform& platform : next.platforms) change(platform.id);
    for (Entity& entity : next.entities) change(entity.id);
    change(next.goal.platform);
    page_->selection = {{object.kind, id}};
    Refusal refusal = edit(std::move(next), tr("Rename"));
    emit selectionChanged();
    return refusal;
}

}  // namespace foothold::editor
