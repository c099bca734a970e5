#include "generate/fixes/bridge.h"

#include <algorithm>
#include <map>

#include "base/parallel.h"
#include "generate/fixes/corridor.h"
#include "metrics/analysis.h"

namespace foothold {
namespace {

constexpr int kSamples = 200;
/// Single edits are tried this many at a time, and this many in all.
constexpr std::size_t kBatch = 8;
constexpr std::size_t kMostTried = 160;
/// Another kind of edit is still worth showing if it is this much larger than the best.
constexpr double kWorthShowing = 2.5;

/// Tells how likely the player is to cross a gap after some edits.
class Trial {
public:
    Trial(const Gap& gap, Settings settings) : gap_(gap), settings_(std::move(settings)) {
        settings_.samples = kSamples;
        settings_.model = Model::Motor;  // The others have no arc for many a good fix.
        settings_.ignoreObstacles = false;
    }

    double chanceWith(const Edits& edits) const {
        const Level level = withoutEnemies(applied(gap_.part, edits));
        const auto isSource = [&](const Surface* s) { return is(gap_.link.from, s, edits); };
        const auto isTarget = [&](const Surface* s) { return is(gap_.link.to, s, edits); };
        const auto isNew = [&](const Surface* s) {
            return s != nullptr &&
                   std::any_of(edits.begin(), edits.end(), [&](const Edit& edit) { return isAt(edit, *s); });
        };
        const Graph graph = probeGraph(
            level, [&](const Surface* s) { return isSource(s) || (isNew(s) && !isTarget(s)); },
            [&](const Surface* s) { return isTarget(s) || (isNew(s) && !isSource(s)); });
        // Rating is the dear part, so it is left out where there is no way at all.
        if (bestChance(graph, nullptr, edits) == 0) return 0;
        const Ratings ratings = rate(graph, settings_);
        return bestChance(graph, &ratings, edits);
    }

private:
    /// Without ratings every move is certain.
    double bestChance(const Graph& graph, const Ratings* ratings, const Edits& edits) const {
        const auto surfaceOf = [&](StanceIndex stance) {
            return graph.stances[stance].surface ? &graph.surfaces[graph.stances[stance].surface.value()] : nullptr;
        };
        Table<Stance, double> chances(graph.stances.size());
        for (const StanceIndex stance : graph.stances.indices())
            chances[stance] = is(gap_.link.from, surfaceOf(stance), edits) ? 1 : 0;
        double across = 0;
        for (std::size_t round = 0; round <= edits.size() + 1; ++round) {
            for (const MoveIndex index : graph.moves.indices()) {
                const Move& move = graph.moves[index];
                if (move.hits() > 0) continue;
                const double chance =
                    chances[move.from] * (ratings != nullptr ? workingProbability((*ratings)[index]) : 1);
                if (move.next) chances[*move.next] = std::max(chances[*move.next], chance);
                if (!move.to) across = std::max(across, chance);
            }
        }
        for (const StanceIndex stance : graph.stances.indices()) {
            const Surface* surface = surfaceOf(stance);
            if (surface != nullptr && (gap_.link.to ? is(gap_.link.to, surface, edits) : surface->goalSpot.has_value()))
                across = std::max(across, chances[stance]);
        }
        return across;
    }

    /// True if the surface is what has become of one of the gap's ends.
    bool is(std::optional<SurfaceIndex> end, const Surface* now, const Edits& edits) const {
        if (!end || now == nullptr) return !end && now == nullptr;
        const Surface& old = gap_.graph->surfaces[*end];
        const auto isOver = [&](double shift) {
            return now->standLeft < old.standRight + shift - kSkin && old.standLeft + shift + kSkin < now->standRight;
        };
        if (now->y == old.y && isOver(0)) return true;
        return std::any_of(edits.begin(), edits.end(), [&](const Edit& edit) {
            const bool carried = edit.before && edit.before->y == old.y && edit.before->x <= old.left &&
                                 edit.before->x + edit.before->width >= old.right;
            if (!carried || !edit.after || edit.after->y != now->y) return false;
            return isOver(edit.kind() == EditKind::Move ? edit.after->x - edit.before->x : 0);
        });
    }

    bool isAt(const Edit& edit, const Surface& surface) const {
        const double floor = gap_.part.world.deathHeight;
        const Rect top{surface.left, surface.y, surface.right, surface.y};
        return (edit.before && boundsOf(*edit.before, floor).touches(top)) ||
               (edit.after && boundsOf(*edit.after, floor).touches(top));
    }

    const Gap& gap_;
    Settings settings_;
};

/// Drops each edit that the others can do without.
Bridge pruned(const Trial& trial, Bridge bridge, double wanted, const std::stop_token& stop) {
    constexpr std::size_t kMostPruned = 12;
    for (std::size_t i = bridge.edits.size() <= kMostPruned ? bridge.edits.size() : 0;
         i-- > 0 && bridge.edits.size() > 1;) {
        if (stop.stop_requested()) throw Cancelled();
        Bridge fewer = bridge;
        fewer.edits.erase(fewer.edits.begin() + static_cast<std::ptrdiff_t>(i));
        fewer.chance = trial.chanceWith(fewer.edits);
        if (fewer.chance > 0 && fewer.costFor(wanted) < bridge.costFor(wanted)) bridge = std::move(fewer);
    }
    return bridge;
}

}  // namespace

std::vector<Bridge> bridgesFor(const Gap& gap, const Settings& settings, double wanted, double toBeat,
                               const std::stop_token& stop) {
    const Trial trial(gap, settings);
    std::map<EditKind, Bridge> best;
    double least = toBeat;
    const std::vector<Edit> edits = singleEditsFor(gap);
    for (std::size_t next = 0, tried = 0; next < edits.size() && tried < kMostTried;) {
        std::vector<Bridge> batch;
        for (; next < edits.size() && batch.size() < kBatch; ++next) {
            const Edit& edit = edits[next];
            const bool beaten = best.contains(edit.kind()) && best.at(edit.kind()).costFor(wanted) <= edit.size();
            if (!beaten && edit.size() < least + kWorthShowing) batch.push_back({{edit}});
        }
        tried += batch.size();
        forEachInParallel(batch.size(), stop,
                          [&](std::size_t i) { batch[i].chance = trial.chanceWith(batch[i].edits); });
        for (const Bridge& bridge : batch) {
            if (bridge.chance == 0) continue;
            Bridge& kept = best.try_emplace(bridge.edits.front().kind(), bridge).first->second;
            if (bridge.costFor(wanted) < kept.costFor(wanted)) kept = bridge;
            least = std::min(least, bridge.costFor(wanted));
        }
    }
    std::vector<Bridge> bridges;
    bridges.reserve(best.size() + 1);
    for (const auto& [kind, bridge] : best) bridges.push_back(bridge);
    for (const double stride : {0.75, 0.55, 0.35}) {
        if (std::any_of(bridges.begin(), bridges.end(), [&](const Bridge& b) { return b.chance >= wanted; })) break;
        const Edits forced = corridorFor(gap, stride);
        const double chance = forced.empty() || sizeOf(forced) > 2 * least ? 0 : trial.chanceWith(forced);
        if (chance > 0) bridges.push_back(pruned(trial, {forced, chance}, wanted, stop));
    }
    std::stable_sort(bridges.begin(), bridges.end(),
                     [&](const Bridge& a, const Bridge& b) { return a.costFor(wanted) < b.costFor(wanted); });
    return bridges;
}

}  // namespace foothold
