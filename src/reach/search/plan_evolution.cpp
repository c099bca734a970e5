#include <algorithm>
#include <cmath>

#include "reach/search/plan_evolution.h"
#include "reach/search/shortlist.h"

namespace foothold {
namespace {

/// A landing must leave the last lift-off this far inside the ledge.
constexpr float kCarryMargin = 0.03F;
constexpr int kFamilies = 6;

bool isDone(const Site& site, const FoundMoves& finds, PadIndex pad) {
    const FoundMove* find = finds.to(pad);
    return find != nullptr && (find->settles || !site.pads[pad].allowsRest);
}

}  // namespace

FoundMoves evolvePlans(const Search& search, const std::vector<PadIndex>& missingTargets, FoundMoves known, int seed) {
    const Site& site = *search.site;
    Shortlist shortlist(search, Shortlist::Prefer::Simplest);
    Table<Pad, char> wanted(site.pads.size());
    for (const PadIndex pad : missingTargets) wanted[pad] = isDone(site, known, pad) ? 0 : 1;
    int serial = 0;

    for (const PadIndex sought : missingTargets) {
        if (wanted[sought] == 0) continue;
        Evolution evolution(search, site.pads[sought], seed);
        while (wanted[sought] != 0 && !evolution.spent()) {
            bool offered = false;
            evolution.advance([&](const Approach& approach, const Plan& flight, const Outcome& landing, float closest) {
                const std::optional<PadIndex> index = site.padOf(landing);
                if (!index || wanted[*index] == 0) return closest;
                const Pad& pad = site.pads[*index];
                const float merit = easeOf(*search.tables, pad, flight, landing, approach.lift.clock);
                if (known.to(*index) == nullptr ||
                    canSettle(*search.tables, pad, landing, approach.lift.clock + landing.ticks)) {
                    shortlist.offer(*index, serial++ % kFamilies, merit, approach, flight, landing);
                    offered = true;
                }
                if (*index != sought) return closest;
                // Among landings, those with more room to stop are better.
                const float x = pad.relativeX(landing.x, approach.lift.clock + landing.ticks);
                const float overrun =
                    search.tables->stoppingDistance(std::abs(landing.vx)) - std::abs(pad.end(toward(landing.vx)) - x);
                return std::min(overrun, 50.0F) - 100;
            });
            if (!offered) continue;
            shortlist.prove(known);
            for (const PadIndex pad : missingTargets) wanted[pad] = isDone(site, known, pad) ? 0 : 1;
        }
        if (known.to(sought) == nullptr) known.nearestMisses[sought] = evolution.shortfall();
    }
    return known;
}

FoundMoves evolveFastLanding(const Search& search, PadIndex index, Steer heading, float toBeat) {
    const Site& site = *search.site;
    const Pad& pad = site.pads[index];
    Shortlist shortlist(search, Shortlist::Prefer::Merit);
    Evolution evolution(search, pad);
    int serial = 0;
    while (!evolution.spent()) {
        evolution.advance([&](const Approach& approach, const Plan& flight, const Outcome& landing, float closest) {
            if (site.padOf(landing) != index) return closest;
            const float x = pad.relativeX(landing.x, approach.lift.clock + landing.ticks);
            const float carry = carryAfter(*search.tables, pad, heading, x, landing.vx);
            if (carry > toBeat) shortlist.offer(index, serial++ % kFamilies, carry, approach, flight, landing);
            return -std::max(carry, 0.0F) - 1;
        });
    }
    FoundMoves finds;
    shortlist.prove(finds);
    return finds;
}

float carryAfter(const MotionTables& tables, const Pad& pad, Steer heading, float x, float vx) {
    const MotionRule& rule = tables.rule();
    const float sign = signOf(heading);
    if (vx * sign <= 0) return -kInfinity;
    float room = (pad.end(heading) - x) * sign - kCarryMargin;
    Motion motion = onGround(rule.hasExtraMoves ? std::min(vx * sign, rule.topSpeed) : vx * sign);
    float speed = motion.vx;
    float ticks = 0;
    for (;; ++ticks) {
        advance(rule, motion, {Steer::Right, true, false});
        if (motion.vx > room) break;
        room -= motion.vx;
        speed = motion.vx;
    }
    return ticks < rule.landingTicks || room < 0 ? -kInfinity : tables.furthest(speed, tables.longestFlight(0)) - room;
}

float carryFromRest(const MotionTables& tables, const Pad& pad) {
    const auto ticks = static_cast<std::size_t>(tables.runUpTicks(true, pad.right - pad.left - 0.05F));
    return tables.furthest(tables.runUp(true)[ticks].speed, tables.longestFlight(0));
}

}  // namespace foothold
