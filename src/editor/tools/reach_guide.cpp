#include "editor/tools/reach_guide.h"

#include <QImage>

#include "editor/canvas/captions.h"
#include "editor/canvas/legend.h"
#include "editor/common/text.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

/// The least chance of each step of heat, from the hardest.
constexpr std::array kShades{0.01, 0.35, 0.65, 0.85, 0.95};
// In tiles.
constexpr double kRoam = 30;
constexpr double kCrop = 50;
constexpr double kMagnet = 0.75;
constexpr double kMostSettling = 2;

/// The surfaces that the player gets to without the platforms that are being placed. Those after them would hide these.
std::vector<Rect> visitedWithout(const Graph& graph, const Selection& placed) {
    std::vector<Rect> places;
    Table<Stance, char> seen(graph.stances.size());
    for (std::vector open{Graph::kStart}; !open.empty();) {
        const Stance& stance = graph.stances[open.back()];
        open.pop_back();
        if (stance.surface) {
            const Surface& surface = graph.surfaces[*stance.surface];
            if (placed.contains({ObjectRef::Kind::Platform, graph.terrain->solids()[surface.ground].id})) continue;
            places.push_back(surface.swept);
        }
        for (const MoveIndex move : stance.moves) {
            if (const auto& next = graph.moves[move].next; next && std::exchange(seen[*next], 1) == 0)
                open.push_back(*next);
        }
    }
    return places;
}

}  // namespace

void ReachGuide::follow(const Rect& box, const Selection& placed) {
    if (!shown_ && !chance_) return;
    if (!part_ || !window_.touches(box)) {
        end();
        window_ = box.grown(kRoam, kFar);
        before_ = analyzer_->analysisView();
        placed_ = placed;
        Level part = cropped(document_->level(), window_.grown(kCrop, 0));
        std::erase_if(part.platforms, [&](const Platform& platform) { return placed.contains(refTo(platform)); });
        part_ = std::make_shared<const Level>(settings_->ignoreHarm ? withoutHarm(std::move(part)) : std::move(part));
    }
    if (std::exchange(box_, box) != box && !fieldTask_.running()) updateField();
}

void ReachGuide::updateField() {
    const auto work = [part = part_, field = reach_.field, settings = *settings_, before = before_, placed = placed_,
                       box = box_.value()](const std::stop_token&) {
        Reach reach{field, {}, {}, {}};
        if (!field)
            reach.field = std::make_shared<ReachField>(
                *part, settings, before ? visitedWithout(*before->graph, placed) : std::vector<Rect>{});
        for (const ReachFan* fan : reach.field->fansToward(box)) {
            reach.fans.push_back(*fan);
            reach.sources.push_back(reach.field->graph().surfaces[fan->surface()].id);
        }
        for (const double chance : kShades) reach.headroom.push_back(reach.field->headroomNear(box, chance));
        return reach;
    };
    fieldTask_.start(work, [this, box = box_](const Reach& reach) {
        reach_ = reach;
        if (box_ != box) updateField();
        emit changed();
    });
}

void ReachGuide::end() {
    fieldTask_.cancel();
    part_.reset();
    before_.reset();
    box_.reset();
    pulledBy_.reset();
    reach_ = {};
}

bool ReachGuide::isOutdone(const ReachFan& fan, double y) const {
    const auto reach = [&](const ReachFan& f) {
        const std::optional<double> limit = f.limitAt(y, chance_.value());
        return limit ? signOf(f.side()) * *limit : -kFar;
    };
    return std::ranges::any_of(
        reach_.fans, [&](const ReachFan& other) { return other.side() == fan.side() && reach(other) > reach(fan); });
}

std::optional<double> ReachGuide::pullOn(const Rect& box, const Pointer& pointer) {
    pulledBy_.reset();
    std::optional<double> pull;
    for (std::size_t i = 0; i < reach_.fans.size() && chance_ && !pointer.fine; ++i) {
        const ReachFan& fan = reach_.fans[i];
        const std::optional<double> limit = fan.limitAt(box.top, *chance_);
        const double by =
            limit ? std::round(*limit * 20) / 20 - (fan.side() == Steer::Right ? box.left : box.right) : kFar;
        if (std::abs(by) > std::abs(pull.value_or(kMagnet)) || isOutdone(fan, box.top)) continue;
        pull = by;
        pulledBy_ = reach_.sources[i];
    }
    return pull;
}

void ReachGuide::settle(const Platform& platform, Gesture gesture) {
    if (!pulledBy_ || !chance_) return;
    const TunedEdge edge{*pulledBy_, {platform.id.text}, *chance_};
    settling_.start(
        [level = document_->level(), settings = *settings_, edge, platform](const std::stop_token& stop) {
            return tune(level, settings, edge, platform, Adjustment::Sideways, kMostSettling, stop);
        },
        [this, gesture, revision = document_->page().revision](const std::optional<Edit>& edit) {
            if (edit && document_->page().revision == revision)
                document_->put(edit->after.value(), tr("Snap to Chance"), gesture);
        });
}

void ReachGuide::paintShades(QPainter& painter, const Sheet& sheet) const {
    std::vector<std::vector<QPolygonF>> regions(kShades.size());
    QRectF bounds;
    for (std::size_t i = 0; i < kShades.size(); ++i) {
        for (const Rect& column : reach_.headroom.at(i)) bounds |= sheet.at(column);
        for (const ReachFan& fan : reach_.fans) {
            QPolygonF region;
            for (const Vec2 point : fan.contour(kShades.at(i))) region << sheet.at(point);
            if (region.isEmpty()) continue;
            const double x = sheet.at(fan.root()).x();
            const QPointF last(x, region.back().y());
            const QPointF first(x, region.front().y());
            bounds |= regions[i].emplace_back(region << last << first).boundingRect();
        }
    }
    const QRect area = (bounds & sheet.area).toAlignedRect();
    if (area.isEmpty()) return;
    // Each shade covers the harder ones, so they are blended in only together.
    QImage shades(area.size(), QImage::Format_ARGB32_Premultiplied);
    shades.fill(Qt::transparent);
    QPainter shading(&shades);
    shading.translate(-area.topLeft());
    shading.setPen(Qt::NoPen);
    shading.setCompositionMode(QPainter::CompositionMode_Source);
    for (std::size_t i = 0; i < kShades.size(); ++i) {
        const QColor shade = faded(heatOf(kHeatSteps - 1 - i).colour, 0.22);
        for (const Rect& column : reach_.headroom.at(i)) shading.fillRect(sheet.at(column), shade);
        shading.setBrush(shade);
        for (const QPolygonF& region : regions[i]) shading.drawPolygon(region);
    }
    for (const Platform& platform : part_->platforms)
        shading.fillRect(sheet.at(boundsOf(platform, part_->world.deathHeight)), Qt::transparent);
    shading.end();
    painter.drawImage(area.topLeft(), shades);
}

void ReachGuide::paint(QPainter& painter, const Sheet& sheet) const {
    if (!reach_.field) return;
    if (shown_) paintShades(painter, sheet);
    for (const ReachFan& fan : reach_.fans) {
        if (chance_ && box_ && !isOutdone(fan, box_->top))
            paintPath(painter, sheet, fan.contour(*chance_), penOf(theme().accent, 1.5, Qt::DashLine));
    }
}

void ReachGuide::Caption::paint(QPainter& painter, const Sheet& sheet) const {
    if (!guide->reach_.field) return;
    if (!guide->chance_)
        return paintHeadline(painter, sheet, tr("Shaded: the chance of reaching a platform’s near corner"));
    const QString chance = qt(percent(*guide->chance_));
    paintHeadline(painter, sheet,
                  guide->pulledBy_
                      ? tr("Snapped to %1 from %2; hold Ctrl to go free").arg(chance, qt(guide->pulledBy_->text))
                      : tr("Bring the near corner to the dashed line for %1").arg(chance));
}

}  // namespace foothold::editor
