#pragma once

#include <QObject>
#include <QUndoStack>
#include <optional>

#include "editor/document/commands.h"
#include "editor/document/object_ref.h"

namespace foothold::editor {

/// The level being edited, with its history and its selection. The level is always valid: an edit that would break a
/// rule is refused, and returns the rule.
class Document : public QObject {
    Q_OBJECT

public:
    using Refusal = std::optional<Violation>;

    Document();

    const Level& level() const { return level_; }
    QUndoStack& history() { return history_; }

    /// The file that the level came from or was last saved to; empty if none.
    const QString& path() const { return path_; }
    bool modified() const { return !history_.isClean(); }

    /// Begins anew, with no history.
    void reset(Level level, const QString& path);
    void markSaved(const QString& path);

    const std::optional<ObjectRef>& selection() const { return selection_; }
    void select(const std::optional<ObjectRef>& object);

    Gesture beginGesture() { return static_cast<Gesture>(++gestures_); }
    /// Takes back what the gesture did, and leaves nothing to redo.
    void cancelGesture(Gesture gesture);

    /// Adds the object, or replaces the one with its id.
    Refusal put(const Platform& platform, const QString& what, Gesture gesture = Gesture::None);
    Refusal put(const Entity& entity, const QString& what, Gesture gesture = Gesture::None);
    Refusal put(const Start& start, const QString& what, Gesture gesture = Gesture::None);
    Refusal put(const Goal& goal, const QString& what, Gesture gesture = Gesture::None);
    Refusal put(const World& world, const QString& what);
    Refusal put(const Character& character, const QString& what);
    void setText(std::string Level::*field, const std::string& text, const QString& what);

    Refusal rename(const ObjectId& old, const ObjectId& id);

    /// Removes a platform or an entity. A goal on that platform becomes a zone in the same place.
    void remove(const ObjectRef& object);

signals:
    void changed();
    void replaced();
    void selectionChanged();
    void pathChanged();

private:
    template <class Value>
    void change(Value Level::*field, const Value& value, const QString& what, Gesture gesture);
    template <class Object>
    void changeObject(std::vector<Object> Level::*list, const ObjectId& id, const std::optional<Object>& object,
                      const QString& what, Gesture gesture);
    void afterEdit();

    Level level_;
    QString path_;
    QUndoStack history_;
    std::optional<ObjectRef> selection_;
    int gestures_ = 0;
};

/// A level with some ground, a start and a goal, to build on.
Level blankLevel();

}  // namespace foothold::editor
