#pragma once

#include <map>

#include "editor/canvas/sheet.h"
#include "editor/document/insight.h"
#include "editor/play/run_book.h"

namespace foothold::editor {

/// Draws the trails and the deaths of the runs played, and at each edge how often it was made, beside the prediction.
class TrailOverlay final : public Layer {
public:
    struct Rate {
        int made = 0;
        int tried = 0;
    };

    /// The book must outlive the overlay.
    explicit TrailOverlay(const RunBook& book) : book_(&book) {}

    /// Call it whenever the book or the insight has changed. `level` is what the insight is of.
    void refresh(std::shared_ptr<const Insight> insight, const Level& level);

    /// Only attempts count whose character and two platforms are still as they were played.
    const std::map<Ends, Rate>& rates() const { return rates_; }

    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    enum class Verdict { Made, Missed, Other };

    const RunBook* book_;
    std::shared_ptr<const Insight> insight_;
    std::vector<std::pair<const PlayedAttempt*, Verdict>> trails_;
    std::map<Ends, Rate> rates_;
};

}  // namespace foothold::editor
