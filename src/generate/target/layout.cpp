#include "generate/target/layout.h"

#include <fmt/core.h>
#include <numbers>

#include "base/parallel.h"
#include "generate/grid.h"

namespace foothold {
namespace {

/// About what one enemy adds to the risk, over the player's lapses.
constexpr double kEnemyRisk = 0.01;
/// How many tiles ahead the risk may be borrowed from.
constexpr double kBudgetSpan = 40;
/// In longest jumps.
constexpr double kLongestPlatform = 3;

class WayBuilder {
public:
    WayBuilder(const Recipe& recipe, const Stretch& stretch, const PatternPicker& picker, const JumpLimits& limits,
               JumpRiskCache& risks, double risk)
        : recipe_(&recipe), stretch_(&stretch), picker_(&picker), limits_(&limits), risks_(&risks), risk_(risk) {}

    DraftLayout run(const std::stop_token& stop) {
        if (stretch_->anchors.empty()) {
            Platform first = picker_->plain(7, true);
            first.id = {"start"};
            layout_.way.push_back({first});
            fill(nullptr, stop);
            finish();
        }
        for (const Platform& anchor : stretch_->anchors) {
            if (!layout_.way.empty()) {
                fill(&anchor, stop);
                bridgeTo(anchor);
            }
            layout_.way.push_back({.platform = anchor, .given = true, .tunable = true});
        }
        return layout_;
    }

private:
    Vec2 end() const {
        const Rect last = sweptBoundsOf(layout_.way.back().platform, 0);
        return {last.right, last.top};
    }

    /// The risk that should have been run by `x`.
    double dueBy(double x) const {
        constexpr int kSlices = 200;
        double before = 0;
        double all = 0;
        for (int i = 0; i < kSlices; ++i) {
            const double along = (i + 0.5) / kSlices;
            all += curveAt(*recipe_, along);
            if (std::lerp(stretch_->left, stretch_->right, along) < x) before = all;
        }
        return risk_ * before / all;
    }

    /// The risk for the next `span` tiles. It makes up for what is owed, but not so much that it stands out.
    double shareOver(double span) const {
        const double due = dueBy(end().x + span);
        return std::clamp(due - spent_, 0.0, 1.8 * (due - dueBy(end().x)));
    }

    /// Adds patterns for as long as they leave room to get to the anchor or the end.
    void fill(const Platform* anchor, const std::stop_token& stop) {
        const Vec2 from = end();
        const Vec2 to =
            anchor != nullptr ? Vec2{sweptBoundsOf(*anchor, 0).left, anchor->y} : Vec2{stretch_->right, recipe_->climb};
        const bool level = anchor != nullptr || recipe_->climb != 0;
        for (int misfits = 0; misfits < 4; ++patterns_) {
            if (stop.stop_requested()) throw Cancelled();
            const double ahead = std::min(end().x + 2 * limits_->leap, to.x);
            const double along = std::min(1.0, 1.15 * (ahead - from.x) / std::max(to.x - from.x, 1.0));
            const double wanted =
                std::lerp(from.y, to.y, along) + picker_->contourAt(ahead - from.x) * (level ? 1 - along * along : 1);
            const Pattern pattern = picker_->pick(patterns_, wanted - end().y, last_);
            const std::size_t size = layout_.way.size();
            const double spent = spent_;
            // What is left must hold the steps that the way has yet to climb.
            const double steps = level ? std::max(0.0, to.y - end().y) / std::abs(limits_->step()) : 0;
            add(pattern, (to.x - end().x) / (2 + steps) - limits_->hop());
            const auto fits = [&] {
                const double climbs = level ? std::ceil(std::max(0.0, to.y - end().y) / std::abs(limits_->step())) : 0;
                const double room = limits_->hop() + (anchor != nullptr ? 0 : 4 * limits_->body);
                return end().x + room + (anchor != nullptr ? climbs * 2.5 * limits_->body : 0) <= to.x;
            };
            // A row of like jumps may be cut short; any other pattern goes whole.
            const bool row = !pattern.platforms.back().gap;
            while (layout_.way.size() > size && !fits()) layout_.way.resize(row ? layout_.way.size() - 1 : size);
            if (layout_.way.size() < size + pattern.platforms.size()) {
                spent_ = spent + (spent_ - spent) * static_cast<double>(layout_.way.size() - size) /
                                     static_cast<double>(pattern.platforms.size());
                ++misfits;
            } else if (pattern.highRoad) {
                addHighRoad(size);
            }
            if (layout_.way.size() > size) last_ = pattern.name;
        }
    }

    Platform placed(const PatternPlatform& item, double gap, std::string_view stem) {
        Platform platform = item.shape;
        platform.id = {fmt::format("{}-{}", stem, ++counts_[stem])};
        platform.x = end().x + gap;
        platform.y = end().y + item.rise;
        return platform;
    }

    double riskOver(const PatternPlatform& item, double gap) const {
        return risks_->of(layout_.way.back().platform.width, gap, item.rise, item.shape.width, isGrounded(item.shape));
    }

    /// The gap of at most `most` whose risk is nearest to `wanted`. Of those that ask next to nothing, a modest one.
    double gapFor(const PatternPlatform& item, double wanted, double most) const {
        double low = std::min(limits_->hop(), most);
        while (low > kGeneratedGrid && riskOver(item, low) > wanted + 0.02) low = downToGrid(low / 2);
        if (wanted < 0.003) return low;
        double high = most + kGeneratedGrid;
        while (high - low > kGeneratedGrid) {
            const double middle = downToGrid((low + high) / 2);
            (riskOver(item, middle) <= wanted ? low : high) = middle;
        }
        return high <= most && riskOver(item, high) - wanted < wanted - riskOver(item, low) ? high : low;
    }

    /// Where even a modest jump costs more than its share, the platforms are made longer, so that there are fewer
    /// jumps.
    PatternPlatform lengthened(PatternPlatform item, double room) const {
        if (item.gap || item.shape.kind > PlatformKind::Grounded) return item;
        const double perTile = std::max(shareOver(kBudgetSpan) / kBudgetSpan, 1e-9);
        const double needed = riskOver(item, limits_->hop()) / perTile - limits_->hop();
        const double width = downToGrid(std::min({needed, kLongestPlatform * limits_->leap, room}));
        if (width <= item.shape.width) return item;
        if (width > 2 * item.shape.width) item.shape.look = picker_->plain(1, true).look;
        item.shape.width = width;
        return item;
    }

    /// No platform is lengthened beyond `room`.
    void add(const Pattern& pattern, double room) {
        SeededRandom random(recipe_->seed, patterns_, 0, 0);
        const bool coins = random.chance(recipe_->coins);
        const double count = static_cast<double>(pattern.platforms.size());
        const double span = count * (pattern.platforms.front().shape.width + 0.6 * limits_->leap);
        const double each = pattern.rest ? 0 : shareOver(span) / count;
        const double widest = downToGrid(limits_->leap * 1.3 + 1);
        for (const PatternPlatform& planned : pattern.platforms) {
            const PatternPlatform item = lengthened(planned, room);
            const bool isJump = item.gap.value_or(widest) > kGeneratedGrid;
            const bool isLong = !pattern.rest && item.shape.width > planned.shape.width;
            const double share = isLong ? shareOver(item.shape.width + limits_->hop()) : each;
            const double gap = isJump ? gapFor(item, share, item.gap.value_or(widest)) : item.gap.value_or(0);
            if (isJump) spent_ += riskOver(item, gap);
            Piece piece{placed(item, gap, pattern.name)};
            piece.tunable = !item.gap && !pattern.rest;
            piece.spikesBefore = item.spikesBefore;
            piece.coinsBefore = coins && piece.tunable && limits_->jumps() && item.rise >= 0;
            piece.coins = coins && pattern.rest;
            const double enemy = recipe_->settings.player.enemyLapse + kEnemyRisk;
            piece.enemy = pattern.rest && limits_->height > 1.5 && random.chance(2 * recipe_->enemies) &&
                          enemy < risk_ / 2 && spent_ + enemy / 2 < dueBy(piece.platform.x + kBudgetSpan);
            if (piece.enemy) spent_ += enemy;
            piece.checkpoint = pattern.rest && random.chance(recipe_->coins);
            layout_.way.push_back(std::move(piece));
        }
    }

    /// Narrow ledges with coins, over the pieces from `first` on.
    void addHighRoad(std::size_t first) {
        const Platform& under = layout_.way[first].platform;
        Platform ledge{{}, PlatformKind::OneWay, under.x + limits_->body, under.y, 2 * limits_->body, kGeneratedGrid};
        for (int i = 0; ledge.x + ledge.width < end().x; ++i, ledge.x += ledge.width + (i == 1 ? 1 : limits_->hop())) {
            ledge.id = {fmt::format("high-road-{}", ++counts_["high-road"])};
            ledge.y += i < 2 ? limits_->step() : 0;
            layout_.highRoads.push_back({.platform = ledge, .coins = i > 0 && recipe_->coins > 0});
        }
    }

    void finish() {
        const double step = limits_->step();
        const double rise = recipe_->climb != 0
                                ? std::clamp(onGrid(recipe_->climb - end().y), -4 * std::abs(step), step)
                                : std::min(step, 0.0);
        const PatternPlatform item{picker_->plain(4, true), rise};
        const double most = std::max(
            kGeneratedGrid, downToGrid(std::min(stretch_->right - end().x - item.shape.width, 1.3 * limits_->leap)));
        Platform last = placed(item, gapFor(item, shareOver(limits_->leap + item.shape.width), most), "finish");
        last.id = {"finish"};
        last.width = std::max(stretch_->right - last.x, 2 * limits_->body);
        layout_.way.push_back({.platform = last, .tunable = true});
    }

    /// Even steps over what is left.
    void bridgeTo(const Platform& anchor) {
        const Vec2 left = Vec2{sweptBoundsOf(anchor, 0).left, anchor.y} - end();
        const double hop = limits_->hop();
        const double jumps =
            std::max(std::ceil(left.y / std::abs(limits_->step())),
                     left.x <= 2 * hop ? 1 : 1 + std::ceil((left.x - hop) / (hop + 7 * limits_->body)));
        const double gap =
            std::max(0.0, std::min(hop, downToGrid((left.x - (jumps - 1) * 1.5 * limits_->body) / jumps)));
        for (auto count = static_cast<int>(jumps) - 1; count > 0; --count) {
            PatternPlatform item{picker_->plain(1, false), onGrid((anchor.y - end().y) / (count + 1))};
            item.shape.width = downToGrid((sweptBoundsOf(anchor, 0).left - end().x - gap) / count - gap);
            if (item.shape.width > 0) layout_.way.push_back({.platform = placed(item, gap, "link"), .tunable = true});
        }
    }

    const Recipe* recipe_;
    const Stretch* stretch_;
    const PatternPicker* picker_;
    const JumpLimits* limits_;
    JumpRiskCache* risks_;
    double risk_;
    double spent_ = 0;
    int patterns_ = 0;
    std::string_view last_;
    std::map<std::string_view, int> counts_;
    DraftLayout layout_;
};

}  // namespace

double curveAt(const Recipe& recipe, double along) {
    constexpr double kLeast = 0.02;
    along = std::clamp(along, 0.0, 1.0);
    switch (recipe.curve) {
        case RiskCurve::Flat: return 1;
        case RiskCurve::Rising: return kLeast + along * along;
        case RiskCurve::Waves:
            return kLeast +
                   std::pow(std::sin(std::numbers::pi * along * std::max(2.0, std::round(recipe.length / 80.0))), 2);
        case RiskCurve::Drawn: break;
    }
    const double at = along * static_cast<double>(recipe.points.size() - 1);
    const std::size_t before = std::min(static_cast<std::size_t>(at), recipe.points.size() - 2);
    return kLeast + std::lerp(recipe.points[before], recipe.points[before + 1], at - static_cast<double>(before));
}

DraftLayout layOutWay(const Recipe& recipe, const Stretch& stretch, const PatternPicker& picker,
                      const JumpLimits& limits, JumpRiskCache& risks, double risk, const std::stop_token& stop) {
    return WayBuilder(recipe, stretch, picker, limits, risks, risk).run(stop);
}

}  // namespace foothold
