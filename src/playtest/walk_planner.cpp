#include "playtest/walk_planner.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace foothold {
namespace {

constexpr int kLongestTap = 4;
/// A long burst is considered if it ends within this many tiles of the mark.
constexpr double kShuffleRange = 1.5;
constexpr std::ptrdiff_t kNeighbours = 12;

}  // namespace

WalkPlanner::WalkPlanner(const MotionTables& tables) : tables_(&tables) {
    std::vector<Burst> taps{{}};
    for (const Steer steer : {Steer::Left, Steer::Right}) {
        for (int ticks = 1; ticks <= kLongestTap; ++ticks) {
            for (const auto& [run, brakes] : {std::pair(false, true), {false, false}, {true, true}, {true, false}}) {
                const Burst tap = measure({steer, run, false}, ticks, brakes);
                if (std::none_of(taps.begin(), taps.end(), [&](const Burst& b) { return b.distance == tap.distance; }))
                    taps.push_back(tap);
            }
        }
    }
    for (auto a = taps.begin(); a != taps.end(); ++a) {
        for (auto b = a; b != taps.end(); ++b) {
            for (auto c = b; c != taps.end(); ++c)
                shuffles_.push_back(
                    {{*a, *b, *c}, a->distance + b->distance + c->distance, a->ticks + b->ticks + c->ticks});
        }
    }
    std::stable_sort(shuffles_.begin(), shuffles_.end(),
                     [](const Shuffle& a, const Shuffle& b) { return a.distance < b.distance; });
}

WalkPlanner::Burst WalkPlanner::measure(Buttons held, int ticks, bool brakes, std::vector<Buttons>* presses) const {
    Burst burst{held, ticks, brakes};
    Motion motion = onGround();
    for (int tick = 0; tick < ticks || motion.vx != 0; ++tick, ++burst.ticks) {
        const Buttons buttons = tick < ticks ? held : (brakes ? tables_->brake(motion.vx) : Buttons{});
        advance(tables_->rule(), motion, buttons);
        burst.distance += motion.vx;
        if (presses != nullptr) presses->push_back(buttons);
    }
    return burst;
}

std::vector<WalkPlanner::Burst> WalkPlanner::stridesNear(double distance) const {
    std::vector<Burst> strides{{}};
    for (const bool run : {false, true}) {
        const Buttons held{toward(distance), run, false};
        const auto reaches = [&](int ticks) {
            return std::abs(measure(held, ticks, true).distance) >= std::abs(distance) - kShuffleRange;
        };
        int ticks = 0;  // The longest burst that is still too short.
        int step = 1;
        while (!reaches(step)) step *= 2;
        for (; step > 0; step /= 2) ticks += reaches(ticks + step) ? 0 : step;
        do {
            strides.push_back(measure(held, ++ticks, true));
        } while (std::abs(strides.back().distance) < std::abs(distance) + kShuffleRange);
    }
    return strides;
}

bool WalkPlanner::orderWithin(std::vector<Burst>& bursts, double least, double most) {
    const auto shorter = [](const Burst& a, const Burst& b) { return a.distance < b.distance; };
    std::sort(bursts.begin(), bursts.end(), shorter);
    do {
        double at = 0;
        const auto staysIn = [&](const Burst& burst) {
            at += burst.distance;
            return at >= least && at <= most;
        };
        if (std::all_of(bursts.begin(), bursts.end(), staysIn)) return true;
    } while (std::next_permutation(bursts.begin(), bursts.end(), shorter));
    return false;
}

std::vector<Buttons> WalkPlanner::walk(double distance, double tolerance, double least, double most) const {
    std::vector<Burst> best;
    std::pair bestCost(std::max(std::abs(distance), tolerance), std::size_t{0});
    for (const Burst& stride : stridesNear(distance)) {
        const double rest = distance - stride.distance;
        const auto from = [&](double at) {
            return std::partition_point(shuffles_.begin(), shuffles_.end(),
                                        [&](const Shuffle& s) { return s.distance < at; }) -
                   shuffles_.begin();
        };
        const std::ptrdiff_t last = std::min(from(rest + tolerance) + kNeighbours, std::ssize(shuffles_));
        for (std::ptrdiff_t i = std::max<std::ptrdiff_t>(from(rest - tolerance) - kNeighbours, 0); i < last; ++i) {
            const Shuffle& shuffle = shuffles_[static_cast<std::size_t>(i)];
            const std::pair cost(std::max(std::abs(shuffle.distance - rest), tolerance), stride.ticks + shuffle.ticks);
            if (cost >= bestCost) continue;
            std::vector<Burst> bursts = shuffle.bursts;
            bursts.push_back(stride);
            if (!orderWithin(bursts, least, most)) continue;
            best = std::move(bursts);
            bestCost = cost;
        }
    }
    std::vector<Buttons> presses;
    for (const Burst& burst : best) measure(burst.held, burst.heldTicks, burst.brakes, &presses);
    return presses;
}

}  // namespace foothold
