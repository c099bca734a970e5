#include "editor/overlays/trail_overlay.h"

#include <QObject>

#include "editor/canvas/captions.h"
#include "editor/common/text.h"
#include "playtest/attribution.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

/// Only so many of the latest are drawn.
constexpr std::size_t kMostTrails = 600;
constexpr QColor kChip{0xE1, 0xE5, 0xEA};

bool isUnchanged(const Graph& graph, std::optional<SurfaceIndex> surface, const Level& played, const Level& now) {
    if (!surface) return played.goal == now.goal;
    const ObjectId& id = graph.terrain->solids()[graph.surfaces[*surface].ground].id;
    const Platform* before = findPlatform(played.platforms, id);
    const Platform* after = findPlatform(now.platforms, id);
    return before != nullptr && after != nullptr && *before == *after;
}

/// The character that a run had so many seconds in.
const Character& characterAt(const Recording& recording, double seconds) {
    const Character* character = &recording.level.character;
    std::size_t since = 0;
    for (const auto& [tick, next] : recording.changes) {
        seconds -= static_cast<double>(tick - std::exchange(since, tick)) / character->tickRate;
        if (seconds < -1e-6) break;
        character = &next;
    }
    return *character;
}

void paintCross(QPainter& painter, QPointF at) {
    for (const auto& [colour, width] : {std::pair(theme().paper, 5.0), {colours::kDanger, 2.5}}) {
        painter.setPen(penOf(colour, width));
        painter.drawLine(at - QPointF(4, 4), at + QPointF(4, 4));
        painter.drawLine(at - QPointF(4, -4), at + QPointF(4, -4));
    }
}

}  // namespace

void TrailOverlay::refresh(std::shared_ptr<const AnalysisView> analysisView, const Level& level) {
    analysisView_ = std::move(analysisView);
    trails_.clear();
    rates_.clear();
    if (runHistory_->runs().empty()) return;
    std::optional<Attributor> attribute;
    if (analysisView_ && analysisView_->analysis) attribute.emplace(*analysisView_->analysis);
    for (const RunLog& run : runHistory_->runs()) {
        for (const PlayedAttempt& attempt : run.attempts) {
            trails_.emplace_back(&attempt, Verdict::Other);
            const std::optional<Attribution> edge = attribute ? (*attribute)(attempt) : std::nullopt;
            if (!edge || characterAt(run.recording, attempt.beganAt) != level.character) continue;
            const Graph& graph = *analysisView_->graph;
            const Ends ends = graph.endsOf(edge->move);
            if (!isUnchanged(graph, ends.first, run.recording.level, level) ||
                !isUnchanged(graph, ends.second, run.recording.level, level))
                continue;
            trails_.back().second = edge->made ? Verdict::Made : Verdict::Missed;
            ++rates_[ends].tried;
            rates_[ends].made += edge->made ? 1 : 0;
        }
    }
}

void TrailOverlay::paint(QPainter& painter, const Sheet& sheet) const {
    painter.setBrush(Qt::NoBrush);
    for (const auto& [attempt, verdict] : std::span(trails_).last(std::min(trails_.size(), kMostTrails))) {
        const QColor colour =
            verdict == Verdict::Made ? colours::kGoal : (verdict == Verdict::Missed ? colours::kDanger : theme().muted);
        paintPath(painter, sheet, attempt->path,
                  penOf(faded(colour, verdict == Verdict::Other ? 0.4 : 0.7), 1,
                        verdict == Verdict::Missed ? Qt::DashLine : Qt::SolidLine));
    }
    for (const RunLog& run : runHistory_->runs()) {
        for (const DeathRecord& death : run.score.deaths)
            paintCross(painter, sheet.at(Vec2{death.place.x,
                                              std::max(death.place.y, run.recording.level.world.deathHeight) + 0.3}));
    }
    LabelPlacer labelPlacer(painter, sheet);
    if (!rates_.empty())
        labelPlacer.add(sheet.area.topLeft() + QPointF(0, 12), QObject::tr("your runs: made/tried · predicted"), kChip);
    for (const auto& [ends, rate] : rates_) {
        const Arc* arc = analysisView_->arcBetween(ends);
        if (arc == nullptr || !arc->probability) continue;
        const QPointF at = sheet.at(Vec2{arc->bounds.centre().x, arc->bounds.bottom}) + QPointF(0, 30);
        labelPlacer.add(at, QString("%1/%2 · %3").arg(rate.made).arg(rate.tried).arg(qt(percent(*arc->probability))),
                        kChip);
    }
}

}  // namespace foothold::editor
