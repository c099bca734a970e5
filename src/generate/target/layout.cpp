#include "generate/target/layout.h"

#include <fmt/core.h>
#include <numbers>

#include "base/parallel.h"
#include "generate/grid.h"

namespace foothold {
namespace {

/// About what one enemy adds to the risk, over the player's lapses.
constexpr double kEnemyRisk = 0.01;

class WayBuilder {
public:
    WayBuilder(const Recipe& recipe, const Plot& plot, const Composer& composer, const Prowess& prowess, Risks& risks,
               double risk)
        : recipe_(&recipe), plot_(&plot), composer_(&composer), prowess_(&prowess), risks_(&risks), risk_(risk) {}

    Sketch run(const std::stop_token& stop) {
        if (plot_->anchors.empty()) {
            Platform first = composer_->plain(7, true);
            first.id = {"start"};
            sketch_.way.push_back({first});
            fill(nullptr, stop);
            finish();
        }
        for (const Platform& anchor : plot_->anchors) {
            if (!sketch_.way.empty()) {
                fill(&anchor, stop);
                bridgeTo(anchor);
            }
            sketch_.way.push_back({.platform = anchor, .given = true, .tunable = true});
        }
        return sketch_;
    }

private:
    Vec2 end() const {
        const Rect last = sweptBoundsOf(sketch_.way.back().platform, 0);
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
            if (std::lerp(plot_->left, plot_->right, along) < x) before = all;
        }
        return risk_ * before / all;
    }

    /// The risk for the next `span` tiles. It makes up for what is owed, but not so much that it stands out.
    double shareOver(double span) const {
        const double due = dueBy(end().x + span);
        return std::clamp(due - spent_, 0.0, 1.8 * (due - dueBy(end().x)));
    }

    /// Adds phrases for as long as they leave room to get to the anchor or the end.
    void fill(const Platform* anchor, const std::stop_token& stop) {
        const Vec2 from = end();
        const Vec2 to =
            anchor != nullptr ? Vec2{sweptBoundsOf(*anchor, 0).left, anchor->y} : Vec2{plot_->right, recipe_->climb};
        const bool level = anchor != nullptr || recipe_->climb != 0;
        for (int misfits = 0; misfits < 4; ++phrases_) {
            if (stop.stop_requested()) throw Cancelled();
            const double ahead = std::min(end().x + 2 * prowess_->leap, to.x);
            const double along = std::min(1.0, 1.15 * (ahead - from.x) / std::max(to.x - from.x, 1.0));
            const double wanted =
                std::lerp(from.y, to.y, along) + composer_->contourAt(ahead - from.x) * (level ? 1 - along * along : 1);
            const Phrase phrase = composer_->compose(phrases_, wanted - end().y, last_);
            const std::size_t size = sketch_.way.size();
            const double spent = spent_;
            add(phrase);
            const auto fits = [&] {
                const double climbs = level ? std::ceil(std::max(0.0, to.y - end().y) / std::abs(prowess_->step())) : 0;
                const double room = prowess_->hop() + (anchor != nullptr ? 0 : 4 * prowess_->body);
                return end().x + room + (anchor != nullptr ? climbs * 2.5 * prowess_->body : 0) <= to.x;
            };
            // A row of like jumps may be cut short; any other phrase goes whole.
            const bool row = !phrase.treads.back().gap;
            while (sketch_.way.size() > size && !fits()) sketch_.way.resize(row ? sketch_.way.size() - 1 : size);
            if (sketch_.way.size() < size + phrase.treads.size()) {
                spent_ = spent + (spent_ - spent) * static_cast<double>(sketch_.way.size() - size) /
                                     static_cast<double>(phrase.treads.size());
                ++misfits;
            } else if (phrase.highRoad) {
                addHighRoad(size);
            }
            if (sketch_.way.size() > size) last_ = phrase.name;
        }
    }

    Platform placed(const Tread& tread, double gap, std::string_view stem) {
        Platform platform = tread.shape;
        platform.id = {fmt::format("{}-{}", stem, ++counts_[stem])};
        platform.x = end().x + gap;
        platform.y = end().y + tread.rise;
        return platform;
    }

    double riskOver(const Tread& tread, double gap) const {
        return risks_->of(sketch_.way.back().platform.width, gap, tread.rise, tread.shape.width,
                          isGrounded(tread.shape));
    }

    /// The gap of at most `most` whose risk is nearest to `wanted`. Of those that ask next to nothing, a modest one.
    double gapFor(const Tread& tread, double wanted, double most) const {
        double low = std::min(prowess_->hop(), most);
        while (low > kGeneratedGrid && riskOver(tread, low) > wanted + 0.02) low = downToGrid(low / 2);
        if (wanted < 0.003) return low;
        double high = most + kGeneratedGrid;
        while (high - low > kGeneratedGrid) {
            const double middle = downToGrid((low + high) / 2);
            (riskOver(tread, middle) <= wanted ? low : high) = middle;
        }
        return high <= most && riskOver(tread, high) - wanted < wanted - riskOver(tread, low) ? high : low;
    }

    void add(const Phrase& phrase) {
        SeededRandom random(recipe_->seed, phrases_, 0, 0);
        const bool coins = random.chance(recipe_->coins);
        const double count = static_cast<double>(phrase.treads.size());
        const double span = count * (phrase.treads.front().shape.width + 0.6 * prowess_->leap);
        const double each = phrase.rest ? 0 : shareOver(span) / count;
        const double widest = downToGrid(prowess_->leap * 1.3 + 1);
        for (const Tread& tread : phrase.treads) {
            const double gap = tread.gap ? *tread.gap : gapFor(tread, each, widest);
            if (!tread.gap) spent_ += riskOver(tread, gap);
            Piece piece{placed(tread, gap, phrase.name)};
            piece.tunable = !tread.gap && !phrase.rest;
            piece.spikesBefore = tread.spikesBefore;
            piece.coinsBefore = coins && piece.tunable && prowess_->jumps() && tread.rise >= 0;
            piece.coins = coins && phrase.rest;
            const double enemy = recipe_->settings.player.enemyLapse + kEnemyRisk;
            piece.enemy = phrase.rest && prowess_->height > 1.5 && random.chance(2 * recipe_->enemies) &&
                          spent_ + enemy < dueBy(piece.platform.x + 40);
            if (piece.enemy) spent_ += enemy;
            piece.checkpoint = phrase.rest && random.chance(recipe_->coins);
            sketch_.way.push_back(std::move(piece));
        }
    }

    /// Narrow ledges with coins, over the pieces from `first` on.
    void addHighRoad(std::size_t first) {
        const Platform& under = sketch_.way[first].platform;
        Platform ledge{{}, PlatformKind::OneWay, under.x + prowess_->body, under.y, 2 * prowess_->body, kGeneratedGrid};
        for (int i = 0; ledge.x + ledge.width < end().x; ++i, ledge.x += ledge.width + (i == 1 ? 1 : prowess_->hop())) {
            ledge.id = {fmt::format("high-road-{}", ++counts_["high-road"])};
            ledge.y += i < 2 ? prowess_->step() : 0;
            sketch_.highRoads.push_back({.platform = ledge, .coins = i > 0 && recipe_->coins > 0});
        }
    }

    void finish() {
        const double step = prowess_->step();
        const double rise = recipe_->climb != 0
                                ? std::clamp(onGrid(recipe_->climb - end().y), -4 * std::abs(step), step)
                                : std::min(step, 0.0);
        const Tread tread{composer_->plain(4, true), rise};
        const double most = std::max(
            kGeneratedGrid, downToGrid(std::min(plot_->right - end().x - tread.shape.width, 1.3 * prowess_->leap)));
        Platform last = placed(tread, gapFor(tread, shareOver(prowess_->leap + tread.shape.width), most), "finish");
        last.id = {"finish"};
        last.width = std::max(plot_->right - last.x, 2 * prowess_->body);
        sketch_.way.push_back({.platform = last, .tunable = true});
    }

    /// Even steps over what is left.
    void bridgeTo(const Platform& anchor) {
        const Vec2 left = Vec2{sweptBoundsOf(anchor, 0).left, anchor.y} - end();
        const double hop = prowess_->hop();
        const double jumps =
            std::max(std::ceil(left.y / std::abs(prowess_->step())),
                     left.x <= 2 * hop ? 1 : 1 + std::ceil((left.x - hop) / (hop + 7 * prowess_->body)));
        const double gap =
            std::max(0.0, std::min(hop, downToGrid((left.x - (jumps - 1) * 1.5 * prowess_->body) / jumps)));
        for (auto count = static_cast<int>(jumps) - 1; count > 0; --count) {
            Tread tread{composer_->plain(1, false), onGrid((anchor.y - end().y) / (count + 1))};
            tread.shape.width = downToGrid((sweptBoundsOf(anchor, 0).left - end().x - gap) / count - gap);
            if (tread.shape.width > 0) sketch_.way.push_back({.platform = placed(tread, gap, "link"), .tunable = true});
        }
    }

    const Recipe* recipe_;
    const Plot* plot_;
    const Composer* composer_;
    const Prowess* prowess_;
    Risks* risks_;
    double risk_;
    double spent_ = 0;
    int phrases_ = 0;
    std::string_view last_;
    std::map<std::string_view, int> counts_;
    Sketch sketch_;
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

Sketch layOutWay(const Recipe& recipe, const Plot& plot, const Composer& composer, const Prowess& prowess, Risks& risks,
                 double risk, const std::stop_token& stop) {
    return WayBuilder(recipe, plot, composer, prowess, risks, risk).run(stop);
}

}  // namespace foothold
