// The open levels, their selection and their undo history.
#pragma once

#include <QObject>
#include <QUndoGroup>
#include <memory>

#include "editor/document/page.h"

namespace foothold::editor {

/// Edits that carry the same gesture, one after another, are one undo step.
enum class Gesture : int { None = -1 };

/// The open levels, of which one is on show and is edited. A level is always valid: an edit that would break a rule is
/// refused, and returns the rule.
class Document : public QObject {
    Q_OBJECT

public:
    using Refusal = std::optional<Violation>;

    Document();
    ~Document() override;
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;

    /// There is always at least one.
    const std::vector<std::unique_ptr<Page>>& pages() const { return pages_; }
    Page& page() { return *page_; }
    const Page& page() const { return *page_; }
    std::size_t pageNumber() const;
    /// Shows it, in place of a stand-in or of `replacing`.
    void addPage(Level level, const QString& path, const Page* replacing = nullptr, std::optional<Link> link = {});
    void showPage(std::size_t number);
    void movePage(std::size_t from, std::size_t to);
    /// Closes the one on show, without asking.
    void closePage();

    const Level& level() const { return page_->level; }
    QUndoStack& history() { return page_->history; }
    /// Follows the page on show.
    QUndoGroup& histories() { return histories_; }
    const QString& path() const { return page_->path; }
    bool modified() const { return page_->modified(); }
    void markSaved(const QString& path, const FileStamp& stamp);

    const Selection& selection() const { return page_->selection; }
    /// None unless just one thing is selected.
    std::optional<ObjectRef> soleSelection() const;
    void select(Selection selection);

    Gesture beginGesture() { return static_cast<Gesture>(++gestures_); }
    /// Takes back what the gesture did, and leaves nothing to redo.
    void cancelGesture(Gesture gesture);

    /// Makes `next` the level, as one undo step called `what`.
    Refusal edit(Level next, const QString& what, Gesture gesture = Gesture::None);

    template <class Value>
    Refusal set(Value Level::*field, const Value& value, const QString& what, Gesture gesture = Gesture::None) {
        Level next = level();
        next.*field = value;
        return edit(std::move(next), what, gesture);
    }

    /// Adds the object, or replaces the one with its id.
    Refusal put(const Platform& platform, const QString& what, Gesture gesture = Gesture::None);
    Refusal put(const Entity& entity, const QString& what, Gesture gesture = Gesture::None);

    Refusal rename(const ObjectRef& object, const ObjectId& id);

signals:
    void changed();
    /// Another page is about to be shown.
    void leaving();
    /// Another page is on show.
    void replaced();
    void selectionChanged();
    /// A page has come, gone, moved or been saved, or another is on show.
    void pagesChanged();

private:
    class Change;

    /// The last step, if the gesture made it and may add to it.
    const Change* stepOf(Gesture gesture) const;
    void afterEdit();
    void enter(Page* page);

    QUndoGroup histories_;
    std::vector<std::unique_ptr<Page>> pages_;
    Page* page_ = nullptr;
    int gestures_ = 0;
    std::uint64_t revisions_ = 0;
};

/// A level with some ground, a start and a goal, to build on.
Level blankLevel();

}  // namespace foothold::editor
