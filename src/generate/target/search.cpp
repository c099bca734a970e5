#include "generate/target/search.h"

#include <fmt/core.h>
#include <set>

#include "formats/text/wording.h"
#include "generate/grid.h"
#include "generate/level_proof.h"
#include "generate/target/target_area.h"

namespace foothold {
namespace {

constexpr int kAttempts = 4;
constexpr int kLayouts = 3;
constexpr int kNudges = 32;
/// Misses of the wanted chance at which laying out, and then nudging, has done enough.
constexpr double kNearEnough = 0.06;
constexpr double kOnTarget = 0.01;

Settings finer(Settings settings) {
    settings.samples = std::min(kTargetSampling * settings.samples, kMostSamples);
    return settings;
}

class TargetSearch {
public:
    TargetSearch(const GenerationRequest& request, const GenerationObserver& observer)
        : recipe_(&request.recipe),
          character_(&request.base.character),
          fills_(request.between.has_value()),
          observer_(&observer),
          area_(request),
          limits_(*character_),
          risks_(*character_, recipe_->settings),
          analyzer_(finer(recipe_->settings), observer.stop) {}

    Generated run() {
        std::optional<Generated> best;
        const auto badness = [&](const Generated& g) {
            return std::abs(g.finish - recipe_->probability) + (g.isProved() ? 0 : 2) + (climbs(g.level) ? 0 : 1);
        };
        for (int attempt = 0; attempt < kAttempts; ++attempt) {
            const Trial trial = nudged(laidOut(attempt));
            Generated next = proved(area_.levelWith(trial.layout), trial.analysis);
            if (!best || badness(next) < badness(*best)) best = std::move(next);
            const bool hopeless = !limits_.jumps() && recipe_->climb > 0 && best->isProved();
            if (badness(*best) <= kTargetTolerance * 0.6 || hopeless) break;
        }
        best->shortfall = shortfallOf(*best);
        return *best;
    }

private:
    struct Trial {
        DraftLayout layout;
        Analysis analysis;
        double miss = 0;  ///< Of the wanted chance; above 1 if the level is unsound.
    };

    Trial trialOf(DraftLayout layout) {
        Analysis analysis = analyzer_.analyse(area_.trialOf(area_.levelWith(layout)));
        const double miss = std::abs(analysis.outcomes.finish - recipe_->probability) + (isSound(analysis) ? 0 : 2);
        ++trials_;
        observer_->progress(trials_ / (trials_ + 6.0));
        if (miss < leastMiss_) observer_->bestSoFar(area_.levelWith(layout));
        leastMiss_ = std::min(leastMiss_, miss);
        return {std::move(layout), std::move(analysis), miss};
    }

    Trial laidOut(int attempt) {
        const PatternPicker picker(*recipe_, *character_, attempt);
        const double wanted = riskOf(recipe_->probability);
        double risk = wanted;
        std::optional<Trial> best;
        for (int round = 0; round < kLayouts && (!best || best->miss > kNearEnough); ++round) {
            Trial trial = trialOf(layOutWay(*recipe_, area_.stretch(), picker, limits_, risks_, risk, observer_->stop));
            risk *= trial.miss > 1
                        ? 0.7
                        : std::clamp(wanted / std::max(riskOf(trial.analysis.outcomes.finish), 1e-3), 0.3, 3.0);
            if (!best || trial.miss < best->miss) best = std::move(trial);
        }
        return std::move(*best);
    }

    /// The risk of the route's jumps onto each piece.
    std::vector<double> risksOn(const Trial& trial) const {
        const Graph& graph = *trial.analysis.graph;
        const std::vector<Piece>& way = trial.layout.way;
        std::vector<double> risks(way.size());
        for (const MoveIndex move : trial.analysis.route) {
            const Surface* target = graph.targetOf(move);
            const double x =
                target != nullptr ? area_.along((target->left + target->right) / 2) : area_.stretch().right;
            const auto piece =
                std::ranges::find_if(way, [&](const Piece& p) { return p.platform.x + p.platform.width >= x; });
            if (piece != way.end())
                risks[static_cast<std::size_t>(piece - way.begin())] += riskOf(trial.analysis.ratings.chanceOf(move));
        }
        return risks;
    }

    /// Widens the gap before a piece by `by`, from its own side if that leaves enough of it, and else from the other.
    bool widenGap(DraftLayout& layout, std::size_t piece, double by) const {
        Platform& to = layout.way[piece].platform;
        Platform& from = layout.way[piece - 1].platform;
        if (to.x + by - sweptBoundsOf(from, 0).right < kGeneratedGrid) return false;
        if (!layout.way[piece].given && to.width - by >= limits_.body) {
            to.x += by;
            to.width -= by;
            return true;
        }
        if (layout.way[piece - 1].given || !layout.way[piece - 1].tunable || from.width - by < limits_.body)
            return false;
        from.width -= by;
        return true;
    }

    Trial nudged(Trial best) {
        std::set<std::pair<std::size_t, bool>> failed;
        for (int nudges = 0; nudges < kNudges && best.miss > kOnTarget && best.miss <= 1;) {
            const double lacking = riskOf(recipe_->probability) - riskOf(best.analysis.outcomes.finish);
            const bool harder = lacking > 0;
            const std::optional<std::size_t> piece = pieceToNudge(best, lacking, failed);
            if (!piece) break;
            DraftLayout layout = best.layout;
            if (widenGap(layout, *piece, harder ? kGeneratedGrid : -kGeneratedGrid)) {
                ++nudges;
                Trial trial = trialOf(std::move(layout));
                const bool gained = trial.miss < best.miss;
                if (trial.miss <= best.miss) best = std::move(trial);
                if (gained) continue;
            }
            failed.emplace(*piece, harder);
        }
        return best;
    }

    /// The jump whose risk is likely to change by about what is `lacking`, and toward the curve.
    std::optional<std::size_t> pieceToNudge(const Trial& trial, double lacking,
                                            const std::set<std::pair<std::size_t, bool>>& failed) const {
        const std::vector<double> risks = risksOn(trial);
        const Stretch& stretch = area_.stretch();
        const auto weightOf = [&](std::size_t i) {
            return curveAt(*recipe_, (trial.layout.way[i].platform.x - stretch.left) / (stretch.right - stretch.left));
        };
        double weights = 0;
        for (std::size_t i = 1; i < risks.size(); ++i) weights += trial.layout.way[i].tunable ? weightOf(i) : 0;
        std::optional<std::size_t> choice;
        double best = 0;
        for (std::size_t i = 1; i < risks.size(); ++i) {
            if (!trial.layout.way[i].tunable || failed.contains({i, lacking > 0})) continue;
            // Half a tile about doubles or halves a jump's risk.
            const double change = lacking > 0 ? risks[i] + 0.002 : risks[i] / 2;
            const double fit = std::min(change / std::abs(lacking), std::pow(lacking / std::max(change, 1e-9), 2));
            const double weight = weightOf(i);
            // No one jump should take far more than its share, and become a spike.
            const double excess = 2 * risks[i] / (riskOf(recipe_->probability) * weight / weights + 0.01);
            const double merit = std::sqrt(fit) * (lacking > 0 ? weight / (1 + std::pow(excess / 2, 4)) : excess);
            if (merit <= best) continue;
            best = merit;
            choice = i;
        }
        return choice;
    }

    static double climbOf(const Level& level) { return level.goal.zone().bottom - level.start.y; }

    bool climbs(const Level& level) const {
        return fills_ || recipe_->climb == 0 ||
               std::abs(climbOf(level) - recipe_->climb) <= std::max(3.0, 0.1 * std::abs(recipe_->climb));
    }

    std::string_view adviceFor(double finish) const {
        if (finish < recipe_->probability) return "Try fewer hazards, or less length";
        if (recipe_->settings.lives != 1) return "Try fewer lives";
        return fills_ ? "A miss needs somewhere to fall; try ends that are further apart sideways"
                      : "Try a longer level";
    }

    std::string shortfallOf(const Generated& nearest) const {
        if (!nearest.isProved()) return flawOf(nearest);
        if (!climbs(nearest.level)) {
            return fmt::format(
                "{}; the nearest level ends {} {} its start",
                limits_.jumps()
                    ? fmt::format("no level of this length was found that climbs {}", tilesText(recipe_->climb))
                    : "this character cannot jump, so its way can only lead down, at its own rate",
                tilesText(std::abs(climbOf(nearest.level))), climbOf(nearest.level) < 0 ? "below" : "above");
        }
        if (std::abs(nearest.finish - recipe_->probability) <= kTargetTolerance) return "";
        return fmt::format("no level was found that this player finishes {} of the time; the nearest has {}. {}",
                           percent(recipe_->probability), percent(nearest.finish), adviceFor(nearest.finish));
    }

    const Recipe* recipe_;
    const Character* character_;
    bool fills_;
    const GenerationObserver* observer_;
    TargetArea area_;
    JumpLimits limits_;
    JumpRiskCache risks_;
    DraftAnalyzer analyzer_;
    int trials_ = 0;
    double leastMiss_ = 1;
};

}  // namespace

Generated targetLevel(const GenerationRequest& request, const GenerationObserver& observer) {
    return TargetSearch(request, observer).run();
}

}  // namespace foothold
