// Finds, previews and applies suggested fixes.
#pragma once

#include <QObject>
#include <span>

#include "editor/canvas/sheet.h"
#include "editor/common/background_task.h"
#include "editor/document/document.h"
#include "generate/fixes/suggest.h"

namespace foothold::editor {

/// Looks for fixes in the background, shows one as a ghost, and applies it. Any edit drops them.
class FixFinder : public QObject, public Layer {
    Q_OBJECT

public:
    enum class State { Idle, Searching, Done };

    explicit FixFinder(Document& document);

    void ask(const FixRequest& fixRequest, double chance, const Settings& settings);
    void clear();

    State state() const { return task_.running() ? State::Searching : (fixes_ ? State::Done : State::Idle); }
    std::span<const Fix> fixes() const { return fixes_ ? std::span<const Fix>(*fixes_) : std::span<const Fix>(); }

    /// Returns the place of its edits.
    Rect preview(std::size_t fix);
    /// The fix that is previewed, as one undo step.
    void apply();
    /// Rings a place until the next edit.
    void mark(const Rect& place);

    void paint(QPainter& painter, const Sheet& sheet) const override;

signals:
    /// The state or the fixes.
    void changed();
    void redrawn();

private:
    Document* document_;
    std::optional<std::vector<Fix>> fixes_;
    const Fix* previewed_ = nullptr;
    std::optional<Rect> mark_;
    BackgroundTask task_;
};

}  // namespace foothold::editor
