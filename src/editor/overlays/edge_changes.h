#pragma once

#include "editor/canvas/sheet.h"
#include "editor/document/insight.h"

namespace foothold::editor {

/// The edges that a run of changes to the character has added and removed.
class EdgeChanges final : public Layer {
public:
    /// The character is about to change. `insight` is of the level before that, and is kept unless there is one
    /// already.
    void begin(std::shared_ptr<const Insight> insight);
    void clear();
    void compareWith(std::shared_ptr<const Insight> insight);

    const std::vector<const Arc*>& added() const { return added_; }
    const std::vector<const Arc*>& removed() const { return removed_; }

    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    std::shared_ptr<const Insight> before_;
    std::shared_ptr<const Insight> after_;
    std::vector<const Arc*> added_;
    std::vector<const Arc*> removed_;
};

}  // namespace foothold::editor
