#include "editor/overlays/edge_changes.h"

#include <QObject>
#include <set>

#include "editor/canvas/captions.h"
#include "editor/common/text.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

/// The edges of one that the other lacks.
std::vector<const Arc*> onlyIn(const AnalysisView& one, const AnalysisView& other) {
    const auto namesOf = [](const AnalysisView& analysisView, const Arc& arc) {
        return std::pair(originName(*analysisView.graph, arc.move), targetName(*analysisView.graph, arc.move));
    };
    std::set<std::pair<std::string, std::string>> known;
    for (const Arc& arc : other.arcs) known.insert(namesOf(other, arc));
    std::vector<const Arc*> arcs;
    for (const Arc& arc : one.arcs) {
        if (arc.from && arc.to && !known.contains(namesOf(one, arc))) arcs.push_back(&arc);
    }
    return arcs;
}

}  // namespace

void EdgeChanges::begin(std::shared_ptr<const AnalysisView> analysisView) {
    if (!before_) before_ = std::move(analysisView);
}

void EdgeChanges::clear() {
    before_.reset();
    after_.reset();
    added_.clear();
    removed_.clear();
}

void EdgeChanges::compareWith(std::shared_ptr<const AnalysisView> analysisView) {
    if (!before_ || !analysisView) return;
    if (analysisView->graph->terrain->character() == before_->graph->terrain->character()) return clear();
    after_ = std::move(analysisView);
    added_ = onlyIn(*after_, *before_);
    removed_ = onlyIn(*before_, *after_);
}

void EdgeChanges::paint(QPainter& painter, const Sheet& sheet) const {
    if (!after_) return;
    const double width = added_.size() + removed_.size() > 100 ? 1 : 2.5;
    for (const Arc* arc : removed_)
        paintPath(painter, sheet, arc->path.points(), penOf(colours::kDanger, width, Qt::DotLine));
    for (const Arc* arc : added_) paintPath(painter, sheet, arc->path.points(), penOf(colours::kGoal, width));
    paintHeadline(painter, sheet,
                  QObject::tr("The new character adds %1 (green) and removes %2 (red, dotted). Esc hides this")
                      .arg(qt(counted(added_.size(), "edge")))
                      .arg(removed_.size()));
}

}  // namespace foothold::editor
