#include "coop/jump_graph.h"

#include <algorithm>
#include <tuple>

#include "base/parallel.h"

namespace foothold::coop {
namespace {

/// Speeds are tried this far apart.
constexpr double kSpeedStep = kCoopTopSpeed / 10;
constexpr double kWitnessMargin = 0.06;
/// So many take-offs of a leg are tried for one that is sure.
constexpr std::size_t kMostWitnesses = 24;

/// Tries every way off one ledge.
class ExitFinder {
public:
    ExitFinder(const Arena& arena, const Ledges& ledges, LedgeIndex home)
        : arena_(&arena), ledges_(&ledges), home_(home), ledge_(&ledges[home]) {}

    JumpGraph::Exits run(const std::stop_token& stop) {
        for (const Spot& spot : ledge_->spots) {
            if (stop.stop_requested()) throw Cancelled();
            sweep(swept_, ledge_->who, {{spot.foot, spot.height}});
            if (ledge_->carrier) {
                leaveSeat(spot);
            } else if (ledge_->who == Friend::Circle) {
                leaveAsCircle(spot);
            } else {
                leaveAsRectangle(spot);
            }
        }
        return {bestLegs(), swept_};
    }

private:
    using Key = std::tuple<LedgeIndex, Gems, LegKind>;

    /// The speeds toward `way` that a run-up of `room` gives, up to the fastest.
    static std::vector<double> speedsFor(Friend pusher, double room, double way) {
        const double most = std::min(kCoopTopSpeed, std::sqrt(2 * accelerationOf(pusher) * room));
        std::vector<double> speeds;
        for (int step = 1; step * kSpeedStep < most + kSpeedStep * 0.9; ++step)
            speeds.push_back(way * std::min(step * kSpeedStep, most));
        return speeds;
    }

    static bool isTried(const Spot& spot) {
        return std::lround(spot.foot.x / kStride) % 2 == 0 || spot.room[0] == 0 || spot.room[1] == 0;
    }

    void attempt(Takeoff takeoff, LegKind kind) {
        const Flight flight = fly(*arena_, *ledges_, ledge_->who, takeoff);
        for (const auto& [landing, gems] : flight.optionalLandings) note({landing, gems, LegKind::Board}, takeoff);
        if (flight.end) {
            note({*flight.end, flight.gems, kind}, takeoff);
            sweep(swept_, ledge_->who, flight.trail);
        }
        if (flight.overruns && ledge_->who == Friend::Circle && !std::exchange(takeoff.rebounds, true))
            attempt(takeoff, LegKind::Jump);
    }

    void note(const Key& key, const Takeoff& takeoff) {
        if (std::get<0>(key) != home_ || (std::get<1>(key) & ~ledge_->gems) != 0) found_[key].push_back(takeoff);
    }

    void leaveAsCircle(const Spot& spot) {
        if (!isTried(spot)) return;
        attempt({spot.foot, {0, kCircleJumpSpeed}}, LegKind::Jump);
        for (const double way : {-1.0, 1.0}) {
            const Vec2 beyond = spot.foot + Vec2{way * kStride, 0};
            const bool endKind = spot.roomToward(way) == 0 && arena_->fits(Friend::Circle, beyond, 0);
            if (endKind) attempt({beyond, {way * kSpeedStep / 3, 0}}, LegKind::Drop);
            for (const double speed : speedsFor(Friend::Circle, spot.roomToward(-way), way)) {
                attempt({spot.foot, {speed, kCircleJumpSpeed}}, LegKind::Jump);
                if (endKind) attempt({beyond, {speed, 0}}, LegKind::Drop);
            }
        }
    }

    /// From the flattest rectangle and from the tallest that there is room for. The rectangle gives the speed, and
    /// must have the room to lose it again.
    void leaveSeat(const Spot& spot) {
        const auto* const taller = std::ranges::upper_bound(kShapes, spot.height);
        const bool tallest =
            taller == kShapes.end() || !arena_->fits(Friend::Circle, spot.foot + Vec2{0, *taller - spot.height}, 0);
        if (!isTried(spot)) return;
        for (const double way : {-1.0, 1.0}) {
            const Vec2 beside = spot.foot + Vec2{way * (rectangleAt({}, spot.height).right + kCircleRadius / 2), 0};
            if (spot.roomToward(way) == 0 && arena_->fits(Friend::Circle, (spot.foot + beside) * 0.5, 0) &&
                arena_->fits(Friend::Circle, beside, 0))
                attempt({beside, {way * 2 * kSpeedStep, 0}}, LegKind::Drop);
        }
        if (spot.height != kFlattest && !tallest) return;
        attempt({spot.foot, {0, kCircleJumpSpeed}}, LegKind::Jump);
        for (const double way : {-1.0, 1.0}) {
            // The circle can also roll along the rectangle's top.
            const double room = std::max(std::min(spot.room[0], spot.room[1]),
                                         std::min(spot.roomToward(-way), rectangleAt({}, spot.height).right));
            for (const double speed : speedsFor(Friend::Circle, room, way))
                attempt({spot.foot, {speed, kCircleJumpSpeed}}, LegKind::Jump);
        }
    }

    void leaveAsRectangle(const Spot& spot) {
        for (const Ledges::Row& lift : ledges_->optionalLandings(Friend::Rectangle)) {
            const auto& onto = lift.ledges.at(static_cast<std::size_t>(std::lround(spot.foot.x / kStride)));
            if (onto && lift.height == spot.height && lift.y >= spot.foot.y &&
                lift.y <= spot.foot.y + kClimbShare * spot.height)
                note({*onto, 0, LegKind::Board}, {spot.foot});
        }
        for (const double way : {-1.0, 1.0}) {
            if (spot.roomToward(way) > 0) continue;
            const Vec2 beyond = spot.foot + Vec2{way * kStride, 0};
            if (!arena_->fits(Friend::Rectangle, beyond, spot.height)) {
                climb(spot, way);
                continue;
            }
            std::vector<double> speeds = speedsFor(Friend::Rectangle, spot.roomToward(-way), way);
            speeds.push_back(way * kSpeedStep);
            for (const double speed : speeds) {
                for (const double shape : {spot.height, kFlattest, kTallest})
                    attempt({beyond, {speed, 0}, spot.height, shape}, LegKind::Drop);
            }
        }
        // Growing narrow enough to slip down a gap.
        const auto* const taller = std::ranges::upper_bound(kShapes, spot.height);
        if (taller == kShapes.end() || arena_->carries(Friend::Rectangle, spot.foot, *taller) || ledge_->lift ||
            !arena_->fits(Friend::Rectangle, spot.foot, *taller))
            return;
        for (const double shape : {*taller, kFlattest, kTallest})
            attempt({spot.foot, {}, *taller, shape}, LegKind::Drop);
    }

    void climb(const Spot& spot, double way) {
        for (const Rect& step : arena_->solids.rectangle) {
            const Vec2 above{spot.foot.x, step.top};
            const Vec2 onto = above + Vec2{way * 2 * kStride, 0};
            if (step.top <= spot.foot.y || step.top > spot.foot.y + kClimbShare * spot.height ||
                !isOver(Friend::Rectangle, onto.x, spot.height, step.left, step.right) ||
                !arena_->fits(Friend::Rectangle, above, spot.height) ||
                !arena_->fits(Friend::Rectangle, onto, spot.height))
                continue;
            if (const auto ledge = ledges_->at(Friend::Rectangle, onto, spot.height))
                note({*ledge, 0, LegKind::Climb}, {spot.foot, {way * kSpeedStep, 0}, spot.height, spot.height});
        }
    }

    /// True if the leg is still made from a hair to either side, a hair faster or slower. Box2D differs by that much.
    bool isSure(const Leg& leg) const {
        if (leg.kind == LegKind::Climb || leg.kind == LegKind::Board) return true;
        for (const double side : {-kWitnessMargin, kWitnessMargin}) {
            for (const double up : {-kWitnessMargin, kWitnessMargin}) {
                Takeoff off = leg.takeoff;
                off.velocity = off.velocity + Vec2{off.velocity.x != 0 ? side / 2 : 0, off.velocity.y > 0 ? up : 0};
                if (arena_->fits(ledge_->who, off.foot + Vec2{side, 0}, off.height)) off.foot.x += side;
                const Flight flight = fly(*arena_, *ledges_, ledge_->who, off);
                if (flight.end != leg.to || (leg.gems & ~flight.gems) != 0) return false;
            }
        }
        return true;
    }

    /// Those that have a sure take-off, without any that another outdoes.
    std::vector<Leg> bestLegs() const {
        std::vector<Leg> all;
        for (const auto& [key, takeoffs] : found_) {
            // From the middle one on, which tends to be the safest.
            const std::size_t stride = 1 + takeoffs.size() / kMostWitnesses;
            for (std::size_t i = 0; i < takeoffs.size(); i += stride) {
                const Leg leg{std::get<0>(key), std::get<1>(key), std::get<2>(key),
                              takeoffs[(i + takeoffs.size() / 2) % takeoffs.size()]};
                if (!isSure(leg)) continue;
                all.push_back(leg);
                break;
            }
        }
        std::vector<Leg> best;
        for (const Leg& leg : all) {
            const auto outdoes = [&](const Leg& other) {
                return other.to == leg.to && (leg.gems & ~other.gems) == 0 &&
                       (other.gems != leg.gems || other.kind > leg.kind);
            };
            if (std::ranges::none_of(all, outdoes)) best.push_back(leg);
        }
        return best;
    }

    const Arena* arena_;
    const Ledges* ledges_;
    LedgeIndex home_;
    const Ledge* ledge_;
    std::map<Key, std::vector<Takeoff>> found_;
    Cells swept_;
};

}  // namespace

std::string_view nameOf(LegKind kind) {
    constexpr std::array<std::string_view, 4> kNames{"jump", "drop", "climb", "board"};
    return kNames.at(static_cast<std::size_t>(kind));
}

void sweep(Cells& cells, Friend who, const std::vector<std::pair<Vec2, double>>& trail) {
    for (const auto& [foot, height] : trail) {
        if (who == Friend::Circle) cells.add(Cell::at({foot.x, foot.y + kCircleRadius}));
        // Only the cells whose centres it covers.
        if (who == Friend::Rectangle) cells.add(rectangleAt(foot, height).grown(-kCell / 2, -kCell / 2));
    }
}

const JumpGraph::Exits& JumpGraph::exitsOf(LedgeIndex ledge, const std::stop_token& stop) {
    if (const auto known = exits_.find(ledge); known != exits_.end()) return known->second;
    return exits_[ledge] = ExitFinder(arena_, ledges_, ledge).run(stop);
}

}  // namespace foothold::coop
