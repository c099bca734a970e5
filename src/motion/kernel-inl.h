// The vector kernel: `Sweep` and `fly` for a whole vector of flights, with masks in place of branches.
#if defined(FOOTHOLD_KERNEL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef FOOTHOLD_KERNEL_INL_H
#undef FOOTHOLD_KERNEL_INL_H
#else
#define FOOTHOLD_KERNEL_INL_H
#endif

#include <span>

#include "motion/kernel.h"
#include "motion/plan-inl.h"

HWY_BEFORE_NAMESPACE();
namespace foothold::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<float, Packet::kWidth>;
using Real = hn::Vec<Tag>;
using Mask = hn::Mask<Tag>;
inline constexpr std::size_t kLanes = hn::MaxLanes(Tag());

struct ManyLanes {
    using Real = HWY_NAMESPACE::Real;
    using Mask = HWY_NAMESPACE::Mask;
    static HWY_INLINE Real of(float value) { return hn::Set(Tag(), value); }
    static HWY_INLINE Real of(const float* lanes) { return hn::Load(Tag(), lanes); }
};

HWY_INLINE Real all(float value) {
    return ManyLanes::of(value);
}

/// The positions of the blocks near a vector of flights.
class NearBlocks {
public:
    explicit NearBlocks(const Blocks& blocks) : blocks_(blocks), positions_(blocks.size()) {}

    HWY_INLINE void find(Real left, Real right, Real bottom, Real top) {
        count_ = 0;
        for (std::size_t first = 0; first < blocks_.size(); first += kLanes) {
            const Real tops = hn::LoadU(Tag(), blocks_.tops() + first);
            const Real bottoms = Min(hn::LoadU(Tag(), blocks_.bottoms() + first), tops);
            const Mask across = And(hn::LoadU(Tag(), blocks_.lefts() + first) < right,
                                    hn::LoadU(Tag(), blocks_.rights() + first) > left);
            std::array<std::uint8_t, 8> bytes{};
            hn::StoreMaskBits(Tag(), And(across, And(bottoms<top, tops> bottom)), bytes.data());
            for (unsigned bits = bytes[0] | (unsigned{bytes[1]} << 8U); bits != 0; bits &= bits - 1) {
                positions_[count_++] = first + hwy::Num0BitsBelowLS1Bit_Nonzero32(bits);
            }
        }
    }
    HWY_INLINE std::span<const std::size_t> positions() const { return {positions_.data(), count_}; }

private:
    const Blocks& blocks_;
    std::vector<std::size_t> positions_;
    std::size_t count_ = 0;
};

/// A live block during one tick of each flight.
struct LiveLanes {
    Real beforeX, afterX, beforeY, afterY;  ///< Offsets from where it is placed.
    Mask present;
};

/// The flights of one vector while they run.
struct Bodies {
    Real x, y, footing;
    Real clock;
    Real home;      ///< The footing at launch.
    Mask homeGone;  ///< That platform has faded.
    MotionLanes<ManyLanes> motion;
    Mask dead;
};

/// `kLive` leaves moving and fading platforms out of the code for the many scenes that have none.
template <bool kLive>
class Kernel {
public:
    Kernel(const Scene& scene, Tolerance tolerance, const std::optional<Beacon>& beacon)
        : scene_(scene),
          tolerance_(tolerance),
          beacon_(beacon),
          fixed_(scene.fixed),
          deadly_(scene.deadly),
          live_(scene.liveSwept) {}

    /// Runs `count` flights of `packet`, from its lane `first`.
    void run(Packet& packet, std::size_t first, std::size_t count) {
        const auto load = [&](const Packet::Column& column) HWY_ATTR { return ManyLanes::of(&column.lanes[first]); };
        ScriptOf<const float*> script;
        forEachField(script, packet.script,
                     [&](const float*& lanes, const Packet::Column& column) { lanes = &column.lanes[first]; });
        const MotionRule& rule = scene_.rule;
        const Mask none = hn::FirstN(Tag(), 0);
        const Real air = all(static_cast<float>(Footing::Air));

        Bodies b{load(packet.x),
                 load(packet.y),
                 load(packet.footing),
                 load(packet.clock),
                 load(packet.footing),
                 none,
                 {load(packet.vx), all(0), all(0), all(0), all(0), load(packet.lag), load(packet.footing) > air, none,
                  none, none},
                 none};
        const Real stayAt = load(packet.script.pressAt) + all(static_cast<float>(rule.ticksIn(kLiftOffGrace)));
        const Real giveUpAt = load(packet.script.pressAt) + all(static_cast<float>(rule.ticksIn(kLongestFlight)));
        Mask active = hn::FirstN(Tag(), count);
        Mask flown = Not(b.motion.grounded);
        Real closest = all(kInfinity);

        for (int tick = 0; !hn::AllFalse(Tag(), active); ++tick) {
            const Real now = all(static_cast<float>(tick));
            if (tick % kLookAhead == 0) findNear(b, active);
            if constexpr (kLive) b.homeGone = Not(now < load(packet.fadeLeft));
            advanceLanes<ManyLanes>(rule, b.motion,
                                    buttonLanesOf<ManyLanes>(script, static_cast<float>(tick), b.x, b.motion));
            move(b);
            if (beacon_) closest = Min(closest, distanceTo(*beacon_, b));

            flown = Or(flown, Not(b.footing == b.home));
            const Mask finished = AndNot(b.dead, inGoal(b));
            b.dead = Or(b.dead, b.y < all(scene_.deathHeight));
            const Mask landed = And(flown, b.motion.grounded);
            const Mask ended =
                And(active, Or(Or(finished, b.dead), Or(landed, now > IfThenElse(flown, giveUpAt, stayAt))));
            const auto keep = [&](Packet::Column& column, Real value) HWY_ATTR {
                hn::Store(IfThenElse(ended, value, load(column)), Tag(), &column.lanes[first]);
            };
            const auto fate = [](Fate value) HWY_ATTR { return all(static_cast<float>(value)); };
            keep(packet.fate, IfThenElse(finished, fate(Fate::Finished),
                                         IfThenElse(b.dead, fate(Fate::Died),
                                                    IfThenElse(landed, fate(Fate::Landed), fate(Fate::Stayed)))));
            keep(packet.endX, b.x);
            keep(packet.endY, b.y);
            keep(packet.endVx, b.motion.vx);
            keep(packet.endFooting, b.footing);
            keep(packet.ticks, now + all(1));
            keep(packet.closest, closest);
            active = AndNot(ended, active);
        }
    }

private:
    /// Ticks between two looks for near blocks.
    static constexpr int kLookAhead = 4;

    HWY_INLINE void findNear(const Bodies& b, Mask active) {
        const MotionRule& rule = scene_.rule;
        const Real margin = all(10 * kSkin + 2 * kLookAhead * scene_.fastestTrack);
        const Real ticks = all(kLookAhead);
        const Real across = Max(Abs(b.motion.vx), all(rule.topSpeed)) * ticks + margin;
        const Real down = (Min(b.motion.vy, all(0)) - all(rule.gravity * kLookAhead)) * ticks - margin;
        const Real up = all(rule.topRise) * ticks + margin;
        const auto least = [&](Real value)
                               HWY_ATTR { return hn::MinOfLanes(Tag(), IfThenElse(active, value, all(kInfinity))); };
        const auto most = [&](Real value)
                              HWY_ATTR { return hn::MaxOfLanes(Tag(), IfThenElse(active, value, all(-kInfinity))); };
        const Real left = least(b.x - across);
        const Real right = most(b.x + across);
        const Real bottom = least(b.y + down);
        const Real top = most(b.y + up);
        fixed_.find(left, right, bottom, top);
        deadly_.find(left, right, bottom, top);
        if constexpr (kLive) live_.find(left, right, bottom, top);
    }

    HWY_INLINE LiveLanes liveAt(std::size_t position, const Bodies& b) const {
        const Track& track = scene_.live[position].track;
        const Mask present = Not(And(b.homeGone, b.home == all(static_cast<float>(position))));
        if (!track.moves()) return {all(0), all(0), all(0), all(0), present};
        const Real before = travelOf<ManyLanes>(track, b.clock);
        const Real after = travelOf<ManyLanes>(track, b.clock + all(1));
        if (track.axis == Axis::Horizontal) return {before, after, all(0), all(0), present};
        return {all(0), all(0), before, after, present};
    }

    HWY_INLINE void move(Bodies& b) const {
        const Real fromX = b.x;
        const Real fromY = b.y;
        moveSideways(b);
        moveUpright(b);
        b.dead = Or(b.dead, touchesSpikes(b, fromX, fromY));
        b.clock = b.clock + all(1);
    }

    HWY_INLINE void moveSideways(Bodies& b) const {
        const Real low = b.y - all(tolerance_.skin);
        const Real high = b.y + all(tolerance_.skin);
        Real leftmost = all(-kInfinity);
        Real rightmost = all(kInfinity);
        const auto limit = [&](Mask level, Real middle, Real left, Real right) HWY_ATTR {
            const Mask ahead = b.x < middle;
            rightmost = IfThenElse(And(level, ahead), Min(rightmost, left), rightmost);
            leftmost = IfThenElse(AndNot(ahead, level), Max(leftmost, right), leftmost);
        };
        for (const std::size_t position : fixed_.positions()) {
            const Block block = scene_.fixed[position];
            limit(And(low > all(block.bottom), high < all(block.top)), all((block.left + block.right) / 2),
                  all(block.left), all(block.right));
        }
        Real step = b.motion.vx;
        if constexpr (kLive) {
            for (const std::size_t position : live_.positions()) {
                const Block& block = scene_.live[position].block;
                const LiveLanes at = liveAt(position, b);
                const Mask level = And(low > all(block.bottom) + at.beforeY, high < all(block.top) + at.beforeY);
                const Real middle = ((all(block.left) + at.beforeX) + (all(block.right) + at.beforeX)) * all(0.5F);
                limit(And(level, at.present), middle, all(block.left) + at.afterX, all(block.right) + at.afterX);
                step =
                    IfThenElse(b.footing == all(static_cast<float>(position)), step + (at.afterX - at.beforeX), step);
            }
        }
        const Real wanted = b.x + step;
        b.motion.vx = IfThenElse(wanted > rightmost, Min(b.motion.vx, all(0)), b.motion.vx);
        b.motion.vx = IfThenElse(wanted < leftmost, Max(b.motion.vx, all(0)), b.motion.vx);
        const Real push = all(scene_.fastestTrack + 5 * kSkin);
        b.dead = Or(Or(b.dead, leftmost > rightmost + all(tolerance_.skin)),
                    Or(b.x > rightmost + push, b.x < leftmost - push));
        b.x = Max(Min(wanted, rightmost), leftmost);
    }

    HWY_INLINE void moveUpright(Bodies& b) const {
        const Real left = b.x - all(tolerance_.skin);
        const Real right = b.x + all(tolerance_.skin);
        const Real high = b.y + all(tolerance_.skin);
        Real floor = all(-kInfinity);
        Real ceiling = all(kInfinity);
        for (const std::size_t position : fixed_.positions()) {
            const Block block = scene_.fixed[position];
            const Mask inLine = And(left > all(block.left), right < all(block.right));
            const Mask under = high < all(block.top);
            ceiling = IfThenElse(And(inLine, under), Min(ceiling, all(block.bottom)), ceiling);
            floor = IfThenElse(AndNot(under, inLine), Max(floor, all(block.top)), floor);
        }
        Real footing = all(static_cast<float>(Footing::Fixed));
        Real floorRise = all(0);
        Real rise = b.motion.vy;
        if constexpr (kLive) {
            Real floorRank = floor + IfThenElse(b.footing < all(0), all(kStickiness), all(0));
            for (const std::size_t position : live_.positions()) {
                const Block& block = scene_.live[position].block;
                const LiveLanes at = liveAt(position, b);
                const Real self = all(static_cast<float>(position));
                const Mask inLine =
                    And(at.present, And(left > all(block.left) + at.afterX, right < all(block.right) + at.afterX));
                const Mask under = high < all(block.top) + at.beforeY;
                const Real top = all(block.top) + at.afterY;
                const Real rank = top + IfThenElse(b.footing == self, all(kStickiness), all(0));
                const Mask best = And(AndNot(under, inLine), rank > floorRank);
                ceiling = IfThenElse(And(inLine, under), Min(ceiling, all(block.bottom) + at.afterY), ceiling);
                floorRank = IfThenElse(best, rank, floorRank);
                floor = IfThenElse(best, top, floor);
                footing = IfThenElse(best, self, footing);
                floorRise = IfThenElse(best, at.afterY - at.beforeY, floorRise);
                rise =
                    IfThenElse(AndNot(b.motion.vy > all(0), b.footing == self), rise + (at.afterY - at.beforeY), rise);
            }
        }
        const Real wanted = b.y + rise;
        const Real y = Min(wanted, ceiling);
        const Mask grounded = AndNot(Or(y > floor + all(tolerance_.touch), rise > floorRise), floor > all(-kInfinity));
        b.motion.vy = IfThenElse(grounded, all(0), IfThenElse(wanted > ceiling, Min(b.motion.vy, all(0)), b.motion.vy));
        b.motion.grounded = grounded;
        b.y = IfThenElse(grounded, floor, y);
        b.footing = IfThenElse(grounded, footing, all(static_cast<float>(Footing::Air)));
        b.dead = Or(b.dead, floor > ceiling + all(tolerance_.skin));
    }

    HWY_INLINE Mask touchesSpikes(const Bodies& b, Real fromX, Real fromY) const {
        const Real skin = all(tolerance_.skin);
        const Real touch = all(tolerance_.touch);
        const auto within = [&](Real at, float low, float high)
                                HWY_ATTR { return And(at - skin > all(low), at + skin < all(high)); };
        const auto misses = [&](Real from, Real to, float low, float high) HWY_ATTR {
            return Or(Max(from, to) + touch<all(low), Min(from, to) - touch> all(high));
        };
        Mask touched = hn::FirstN(Tag(), 0);
        for (const std::size_t position : deadly_.positions()) {
            const Block block = scene_.deadly[position];
            const Mask sideways =
                AndNot(misses(fromX, b.x, block.left, block.right), within(fromY, block.bottom, block.top));
            const Mask upright =
                AndNot(misses(fromY, b.y, block.bottom, block.top), within(b.x, block.left, block.right));
            touched = Or(touched, Or(sideways, upright));
        }
        return touched;
    }

    HWY_INLINE Mask inGoal(const Bodies& b) const {
        const Block& goal = scene_.goal;
        return Not(Or(Or(b.x<all(goal.left), b.x> all(goal.right)), Or(b.y<all(goal.bottom), b.y> all(goal.top))));
    }

    static HWY_INLINE Real distanceTo(const Beacon& beacon, const Bodies& b) {
        Real x = b.x;
        Real height = b.y - all(beacon.top);
        if (kLive && beacon.track.moves()) {
            Real& along = beacon.track.axis == Axis::Horizontal ? x : height;
            along = along - travelOf<ManyLanes>(beacon.track, b.clock);
        }
        const Real beside = Max(Max(all(beacon.left) - x, x - all(beacon.right)), all(0));
        const Real toGate =
            Max(Min(Abs(x - all(beacon.leftGate)), Abs(x - all(beacon.rightGate))) - all(beacon.gateRadius), all(0));
        return IfThenElse(height < all(0), toGate - height,
                          beside + Max(height - all(beacon.heightSlack), all(0)) * all(0.5F));
    }

    const Scene& scene_;
    Tolerance tolerance_;
    const std::optional<Beacon>& beacon_;
    NearBlocks fixed_;
    NearBlocks deadly_;
    NearBlocks live_;
};

template <bool kLive>
void runWith(Kernel<kLive> kernel, std::span<Packet> packets, std::size_t count) {
    for (std::size_t first = 0; first < count; first += kLanes) {
        kernel.run(packets[first / Packet::kWidth], first % Packet::kWidth, std::min(kLanes, count - first));
    }
}

inline void runPackets(const Scene& scene, Tolerance tolerance, const std::optional<Beacon>& beacon,
                       std::span<Packet> packets, std::size_t count) {
    if (scene.live.empty()) {
        runWith(Kernel<false>(scene, tolerance, beacon), packets, count);
    } else {
        runWith(Kernel<true>(scene, tolerance, beacon), packets, count);
    }
}

}  // namespace foothold::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
