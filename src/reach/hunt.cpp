#include <algorithm>
#include <cmath>

#include "reach/breeder.h"
#include "reach/shortlist.h"

namespace foothold {
namespace {

constexpr std::size_t kFirstBrood = 96;
constexpr std::size_t kBrood = 48;
constexpr std::size_t kParents = 8;
constexpr int kMostGenerations = 10;
/// A hunt ends after this many generations that bring it no nearer.
constexpr int kPatience = 2;
/// A hunt that is still this many tiles off after its first offspring is given up.
constexpr float kHopeless = 1.5F;
/// A landing must leave the last lift-off this far inside the ledge.
constexpr float kCarryMargin = 0.03F;
constexpr int kFamilies = 6;

/// A small evolution of trials toward one pad. Lower cost is better.
class Evolution {
public:
    Evolution(const Search& search, PadIndex pad, int seed = 0)
        : search_(search), target_(search.site->pads[pad]), breeder_(search, target_, seed) {
        // A flight that only just fails to get round an overhang bumps its head, and so ends well below the top.
        const auto& home = search.site->home;
        if (!home || target_.oneWay) return;
        const Pad& below = search.site->pads[*home];
        if (target_.y > below.y && target_.left < below.right && target_.right > below.left)
            underside_ = static_cast<float>(search.terrain->height()) + 1;
    }

    /// Flies one more generation. `judge(approach, flight, landing, closest)` gives each trial's cost.
    template <class Judge>
    void advance(Judge judge) {
        Flights& flights = freshFlights();
        brood_.clear();
        const std::size_t size = parents_.empty() ? kFirstBrood * (search_.launcher->clockSpan() > 1 ? 2 : 1) : kBrood;
        for (std::size_t i = 0; i < size; ++i) {
            Trial trial = parents_.empty() || i % 8 == 7 ? breeder_.invent()
                                                         : breeder_.vary(parents_[(i - i / 8) % parents_.size()].trial);
            const std::optional<Approach> approach = search_.launcher->approach(trial.runUp);
            if (!approach) continue;
            trial.flight.run = approach->run;
            flights.add(approach->lift, scriptOf(trial.flight));
            brood_.emplace_back(trial, *approach);
        }
        flights.run(*search_.scene, {}, target_.beacon());

        const float before = best();
        for (std::size_t i = 0; i < brood_.size(); ++i) {
            const auto& [trial, approach] = brood_[i];
            keep(trial, judge(approach, trial.flight, flights.outcome(i), flights.closest(i)));
        }
        stale_ = best() < before - 0.01F ? 0 : stale_ + 1;
        ++generations_;
    }

    float best() const { return parents_.empty() ? kInfinity : parents_.front().cost; }
    bool spent() const {
        return generations_ >= kMostGenerations || stale_ >= kPatience || (generations_ > 1 && shortfall() > kHopeless);
    }

    /// How much further the best flight would have to carry.
    float shortfall() const { return std::max(best() - underside_, 0.0F); }

private:
    struct Parent {
        Trial trial;
        float cost;
    };

    /// Equal costs mostly mean the same flight, so only one of them is kept.
    void keep(const Trial& trial, float cost) {
        if (parents_.size() == kParents && cost >= parents_.back().cost) return;
        const auto place = std::partition_point(parents_.begin(), parents_.end(),
                                                [&](const Parent& p) { return p.cost < cost - 1e-4F; });
        if (place != parents_.end() && place->cost < cost + 1e-4F) return;
        parents_.insert(place, {trial, cost});
        if (parents_.size() > kParents) parents_.pop_back();
    }

    const Search& search_;
    const Pad& target_;
    Breeder breeder_;
    std::vector<Parent> parents_;
    std::vector<std::pair<Trial, Approach>> brood_;
    float underside_ = 0;
    int generations_ = 0;
    int stale_ = 0;
};

bool isDone(const Site& site, const Finds& finds, PadIndex pad) {
    const Find* find = finds.to(pad);
    return find != nullptr && (find->settles || !site.pads[pad].restful);
}

}  // namespace

Finds hunt(const Search& search, const std::vector<PadIndex>& quarry, Finds known, int seed) {
    const Site& site = *search.site;
    Shortlist shortlist(search, Shortlist::Prefer::Simplest);
    Table<Pad, char> wanted(site.pads.size());
    for (const PadIndex pad : quarry) wanted[pad] = isDone(site, known, pad) ? 0 : 1;
    int serial = 0;

    for (const PadIndex prey : quarry) {
        if (wanted[prey] == 0) continue;
        Evolution evolution(search, prey, seed);
        while (wanted[prey] != 0 && !evolution.spent()) {
            bool offered = false;
            evolution.advance([&](const Approach& approach, const Plan& flight, const Outcome& landing, float closest) {
                const std::optional<PadIndex> index = site.padOf(landing);
                if (!index || wanted[*index] == 0) return closest;
                const Pad& pad = site.pads[*index];
                const float merit = plainness(*search.can, pad, flight, landing, approach.lift.clock);
                if (known.to(*index) == nullptr ||
                    canSettle(*search.can, pad, landing, approach.lift.clock + landing.ticks)) {
                    shortlist.offer(*index, serial++ % kFamilies, merit, approach, flight, landing);
                    offered = true;
                }
                if (*index != prey) return closest;
                // Among landings, those with more room to stop are better.
                const float x = pad.relativeX(landing.x, approach.lift.clock + landing.ticks);
                const float overrun =
                    search.can->stoppingDistance(std::abs(landing.vx)) - std::abs(pad.end(toward(landing.vx)) - x);
                return std::min(overrun, 50.0F) - 100;
            });
            if (!offered) continue;
            shortlist.prove(known);
            for (const PadIndex pad : quarry) wanted[pad] = isDone(site, known, pad) ? 0 : 1;
        }
        if (known.to(prey) == nullptr) known.nearestMiss[prey] = evolution.shortfall();
    }
    return known;
}

Finds huntSpeed(const Search& search, PadIndex index, Steer heading, float toBeat) {
    const Site& site = *search.site;
    const Pad& pad = site.pads[index];
    Shortlist shortlist(search, Shortlist::Prefer::Merit);
    Evolution evolution(search, index);
    int serial = 0;
    while (!evolution.spent()) {
        evolution.advance([&](const Approach& approach, const Plan& flight, const Outcome& landing, float closest) {
            if (site.padOf(landing) != index) return closest;
            const float x = pad.relativeX(landing.x, approach.lift.clock + landing.ticks);
            const float carry = carryAfter(*search.can, pad, heading, x, landing.vx);
            if (carry > toBeat) shortlist.offer(index, serial++ % kFamilies, carry, approach, flight, landing);
            return -std::max(carry, 0.0F) - 1;
        });
    }
    Finds finds;
    shortlist.prove(finds);
    return finds;
}

float carryAfter(const Abilities& can, const Pad& pad, Steer heading, float x, float vx) {
    const MotionRule& rule = can.rule();
    const float sign = signOf(heading);
    if (vx * sign <= 0) return -kInfinity;
    float room = (pad.end(heading) - x) * sign - kCarryMargin;
    Motion motion = onGround(vx * sign);
    float speed = motion.vx;
    float ticks = 0;
    for (;; ++ticks) {
        advance(rule, motion, {Steer::Right, true, false});
        if (motion.vx > room) break;
        room -= motion.vx;
        speed = motion.vx;
    }
    return ticks < rule.landingTicks || room < 0 ? -kInfinity : can.furthest(speed, can.longestFlight(0)) - room;
}

float carryFromRest(const Abilities& can, const Pad& pad) {
    const auto ticks = static_cast<std::size_t>(can.runUpTicks(true, pad.right - pad.left - 0.05F));
    return can.furthest(can.runUp(true)[ticks].speed, can.longestFlight(0));
}

}  // namespace foothold
