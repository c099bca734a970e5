// Draws who can reach what in a co-op level.
#pragma once

#include <QString>
#include <array>
#include <memory>

#include "coop/flood.h"
#include "coop/verdict.h"
#include "editor/canvas/sheet.h"
#include "editor/overlays/overlay_choice.h"

namespace foothold::editor {

/// All that is known of a co-op level.
struct CoopAnalysis {
    coop::Verdict verdict;
    coop::Flood flood;
};

/// Throws as `coop::judge` does.
std::shared_ptr<const CoopAnalysis> analyseCoop(const Level& level, const std::stop_token& stop = {});

/// `Playable and cooperative`, and what stands beside that.
QString headlineOf(const CoopAnalysis& analysis);
QString summaryOf(const CoopAnalysis& analysis);

enum class CoopView { Exclusive, Cooperative, Fit, Flood, Gems };

/// In the order of the enumeration.
inline constexpr std::array<Named, 5> kCoopViewNames{{{"exclusive", "Exclusive areas"},
                                                      {"cooperative", "Cooperative area"},
                                                      {"fit", "Where each fits"},
                                                      {"flood", "Flood field"},
                                                      {"gems", "Gems only"}}};

QColor colourOf(coop::Collector collector);

/// Shades the chosen areas, and labels each gem with its place in the order and who gets it.
class CoopOverlay final : public Layer {
public:
    /// Null for none.
    void setAnalysis(std::shared_ptr<const CoopAnalysis> analysis) { analysis_ = std::move(analysis); }
    const std::shared_ptr<const CoopAnalysis>& analysis() const { return analysis_; }
    void setView(CoopView view) { view_ = view; }
    CoopView view() const { return view_; }

    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    std::shared_ptr<const CoopAnalysis> analysis_;
    CoopView view_ = CoopView::Exclusive;
};

}  // namespace foothold::editor
