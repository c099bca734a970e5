#include "generate/fixes/candidates.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

/// A platform is moved, widened or trimmed by at most this many tiles.
constexpr double kLongestChange = 6;
constexpr double kCrop = 30;
constexpr std::size_t kMostStones = 40;
constexpr std::size_t kMostBlockers = 8;

class Lister {
public:
    explicit Lister(const Gap& gap)
        : gap_(gap), floor_(gap.part.world.deathHeight), side_(signOf(toward(gap.to.x - gap.from.x))) {}

    std::vector<Edit> run() {
        if (const Platform* source = platformUnder(gap_.link.from, gap_.from))
            bringNearer(*source, side_, gap_.to.y - gap_.from.y);
        if (const Platform* target = platformUnder(gap_.link.to, gap_.to))
            bringNearer(*target, -side_, gap_.from.y - gap_.to.y);
        clearTheWay();
        addStones();
        std::stable_sort(edits_.begin(), edits_.end(),
                         [](const Edit& a, const Edit& b) { return a.size() < b.size(); });
        return std::move(edits_);
    }

private:
    bool offer(const Edit& edit) {
        if (!areSound(gap_.part, {edit}) || std::find(edits_.begin(), edits_.end(), edit) != edits_.end()) return false;
        edits_.push_back(edit);
        return true;
    }

    const Platform* platformUnder(std::optional<SurfaceIndex> index, Vec2 foot) const {
        const Platform* nearest = nullptr;
        const auto distance = [&](const Platform& p) { return sweptBoundsOf(p, floor_).distanceTo(Rect::at(foot)); };
        for (const Platform& platform : gap_.part.platforms) {
            const bool carries = index && platform.y == gap_.graph->surfaces[*index].y && canBeStoodOn(platform);
            if (carries && (nearest == nullptr || distance(platform) < distance(*nearest))) nearest = &platform;
        }
        return nearest;
    }

    /// Calls `change` with each whole number of grid steps, as a length.
    template <class Change>
    void forEachLength(const Platform& platform, Change change) {
        for (int steps = 1; steps * gap_.grid <= kLongestChange; ++steps) {
            Platform changed = platform;
            change(changed, steps * gap_.grid);
            for (double* value : {&changed.x, &changed.y, &changed.width, &changed.height}) *value = tidy(*value);
            offer({platform, changed});
        }
    }

    /// `across` is the side on which the other end is, and `up` how much higher that is.
    void bringNearer(const Platform& platform, double across, double up) {
        for (const double side : {across, -across}) {  // The far side gives a run-up.
            forEachLength(platform, [&](Platform& p, double by) {
                p.width += by;
                p.x -= side < 0 ? by : 0;
            });
        }
        forEachLength(platform, [&](Platform& p, double by) { p.x += across * by; });
        // Level with each other, a lower target or a higher start still carries further.
        const double lift = up != 0 ? std::copysign(1.0, up) : across * side_;
        forEachLength(platform, [&](Platform& p, double by) { p.y += lift * by; });
        if (lift < 0 && !isGrounded(platform)) forEachLength(platform, lowerTop);
    }

    static void lowerTop(Platform& platform, double by) {
        platform.y -= by;
        if (!isGrounded(platform)) platform.height -= by;
    }

    void clearTheWay() {
        const MotionTables& tables = *gap_.graph->tables;
        const Rect line = Rect::at(gap_.from).united(Rect::at(gap_.to));
        const Rect way{line.left - 1, line.bottom + kSkin, line.right + 1,
                       std::max(line.top, gap_.from.y + tables.highestRise()) + gap_.part.character.height};
        std::vector<std::pair<double, const Platform*>> blockers;
        for (const Platform& platform : gap_.part.platforms) {
            const Rect box = sweptBoundsOf(platform, floor_);
            if (box.grown(0, isSpiked(platform) ? 2 * kSkin : 0).overlaps(way) && !isOneWay(platform))
                blockers.emplace_back(box.distanceTo(line), &platform);
        }
        std::stable_sort(blockers.begin(), blockers.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
        blockers.resize(std::min(blockers.size(), kMostBlockers));
        for (const auto& [distance, platform] : blockers) {
            offer({*platform, std::nullopt});
            forEachLength(*platform, lowerTop);
            forEachLength(*platform, [](Platform& p, double by) { p.width -= by; });
            forEachLength(*platform, [](Platform& p, double by) { p.x += by, p.width -= by; });
            if (isGrounded(*platform)) continue;
            forEachLength(*platform, [](Platform& p, double by) { p.height -= by; });
            forEachLength(*platform, [](Platform& p, double by) { p.y += by; });
        }
    }

    /// Between the ends, those nearest to halfway first.
    void addStones() {
        const bool fromStart = !gap_.link.from;
        const Vec2 middle = fromStart ? gap_.from : (gap_.from + gap_.to) * 0.5;
        std::vector<Vec2> offsets;
        for (int x = -5; x <= 5; ++x) {
            for (int y = -4; y <= 3; ++y) offsets.push_back({1.0 * x, 1.0 * y});
        }
        std::stable_sort(offsets.begin(), offsets.end(),
                         [](Vec2 a, Vec2 b) { return std::hypot(a.x, 1.2 * a.y) < std::hypot(b.x, 1.2 * b.y); });
        const bool steep = std::abs(gap_.to.x - gap_.from.x) < 3 && !fromStart;
        std::size_t count = 0;
        for (const Vec2 offset : offsets) {
            if (count < kMostStones)
                count += offer({std::nullopt, stoneAt(gap_, middle + offset, steep ? 2 : 3, steep)}) ? 1 : 0;
        }
    }

    const Gap& gap_;
    double floor_;
    double side_;
    std::vector<Edit> edits_;
};

}  // namespace

Gap gapOf(const Level& level, const Graph& graph, const Link& link, double grid) {
    const auto [from, to] = endsOf(graph, link);
    return {&level, &graph, link, cropped(level, Rect::at(from).united(Rect::at(to)).grown(kCrop, 0)), grid, from, to};
}

std::vector<Edit> singleEditsFor(const Gap& gap) {
    std::vector<Edit> edits = Lister(gap).run();
    const ObjectId id = freshId(*gap.whole, "step");
    for (Edit& edit : edits) {
        if (!edit.before) edit.after.value().id = id;
    }
    return edits;
}

Platform stoneAt(const Gap& gap, Vec2 foot, double width, bool oneWay) {
    const auto snapped = [&](double value) { return std::round(value / gap.grid) * gap.grid; };
    return {{"step"},
            oneWay ? PlatformKind::OneWay : PlatformKind::Floating,
            snapped(foot.x - width / 2),
            snapped(foot.y),
            width,
            oneWay ? gap.grid : 1};
}

std::optional<Platform> trimmedClearOf(const Platform& platform, const Rect& hole, double deathHeight, double grid) {
    const Rect box = boundsOf(platform, deathHeight);
    const auto steps = [&](double length) { return std::ceil(length / grid - 1e-6) * grid; };
    std::vector<Platform> options(isGrounded(platform) ? 3 : 4, platform);
    options[0].width -= steps(box.right - hole.left);
    options[1].x += steps(hole.right - box.left);
    options[1].width -= steps(hole.right - box.left);
    options[2].y -= steps(box.top - hole.bottom);
    if (!isGrounded(platform)) {
        options[2].height -= steps(box.top - hole.bottom);
        options[3].height -= steps(hole.top - box.bottom);
    }
    std::optional<Platform> best;
    const auto area = [&](const Platform& p) { return p.width * boundsOf(p, deathHeight).height(); };
    for (Platform& option : options) {
        for (double* value : {&option.x, &option.y, &option.width, &option.height}) *value = tidy(*value);
        if (!check(option) && option.y > deathHeight && (!best || area(option) > area(*best))) best = option;
    }
    return best;
}

}  // namespace foothold
