#pragma once

#include <QUndoCommand>
#include <functional>
#include <optional>
#include <utility>

namespace foothold::editor {

/// Edits that carry the same gesture, one after another, are one undo step.
enum class Gesture : int { None = -1 };

/// Merged into a gesture's command, it takes that command back and removes it from the history.
class Revert final : public QUndoCommand {
public:
    explicit Revert(Gesture gesture) : gesture_(gesture) {}
    int id() const override { return static_cast<int>(gesture_); }

private:
    Gesture gesture_;
};

/// Changes one value of a document, through the function that stores it.
template <class Value>
class ChangeValue final : public QUndoCommand {
public:
    ChangeValue(const QString& text, Value before, Value after,
                std::function<void(const Value& from, const Value& to)> store, Gesture gesture)
        : QUndoCommand(text),
          before_(std::move(before)),
          after_(std::move(after)),
          store_(std::move(store)),
          gesture_(gesture) {}

    void redo() override { store_(before_, after_); }
    void undo() override { store_(after_, before_); }
    int id() const override { return static_cast<int>(gesture_); }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const ChangeValue*>(other);
        if (next == nullptr) undo();
        after_ = next != nullptr ? next->after_ : before_;
        setObsolete(before_ == after_);
        return true;
    }

private:
    Value before_;
    Value after_;
    std::function<void(const Value&, const Value&)> store_;
    Gesture gesture_;
};

}  // namespace foothold::editor
