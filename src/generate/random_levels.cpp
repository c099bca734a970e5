#include "generate/random_levels.h"

#include <fmt/core.h>

#include "base/parallel.h"
#include "base/seeded_random.h"
#include "generate/grid.h"
#include "generate/jump_limits.h"
#include "generate/level_proof.h"

namespace foothold {
namespace {

constexpr int kDraws = 12;
/// A feasible level's jumps are made at least this often, so that it is not possible in name alone.
constexpr double kLeastChance = 0.6;
constexpr int kProbeSamples = 100;

class RandomPlacer {
public:
    RandomPlacer(const GenerationRequest& request, int attempt)
        : recipe_(&request.recipe),
          limits_(request.base.character),
          random_(recipe_->seed, attempt),
          boldness_(1 - static_cast<double>(attempt) / (kMostAttempts - 1)),
          widest_(random_.between(3, 11) * limits_.body),
          pillars_(random_.between(-0.3, 1)),
          wavelength_(random_.between(50, 400)),
          phase_(random_.between(0, 6.3)) {
        level_.character = request.base.character;
    }

    Level run(const std::stop_token& stop) {
        level_.platforms = {{{"start"}, PlatformKind::Grounded, 0, 0, 6 * limits_.body}};
        while (level_.platforms.back().id.text != "finish") {
            if (stop.stop_requested()) throw Cancelled();
            level_.platforms.push_back(draw(1));
            for (int draws = 1; recipe_->generator == Generator::Feasible && draws <= kDraws && !canBeJumpedTo();
                 ++draws) {
                level_.platforms.pop_back();
                level_.platforms.push_back(draw(1 - static_cast<double>(draws) / kDraws));
            }
        }
        const Platform last = level_.platforms.back();
        addSpikes();
        addLandmarks(level_, last);
        return level_;
    }

private:
    /// With less `daring` it comes nearer, and is plainer.
    Platform draw(double daring) {
        const Rect from = sweptBoundsOf(level_.platforms.back(), 0);
        const double scale = daring * (0.5 + boldness_ / 2);
        const double drift = std::sin(phase_ + 6.3 * from.right / wavelength_);
        const double rise = 2 * recipe_->verticality * scale * (random_.between(-0.7, 0.7) + 0.6 * drift);
        Platform next{{fmt::format("platform-{}", level_.platforms.size())}};
        next.x = from.right + onGrid(kGeneratedGrid + random_.between(0.1, 0.95) * scale * limits_.leap);
        next.y = from.top + onGrid(limits_.jumps() ? rise * limits_.height : -1 - std::abs(rise));
        next.width = onGrid(random_.between(1.5 * limits_.body, widest_) + 2 * (1 - scale));
        next.look = static_cast<Look>(recipe_->seed % 3);
        const double mix = boldness_ * daring;
        next.kind =
            random_.pick<PlatformKind>({{random_.chance(pillars_) ? PlatformKind::Grounded : PlatformKind::Floating, 1},
                                        {PlatformKind::Moving, 0.5 * mix * recipe_->moving},
                                        {PlatformKind::Fading, 0.5 * mix * recipe_->fading},
                                        {PlatformKind::OneWay, 0.5 * recipe_->oneWay}});
        if (next.kind != PlatformKind::Grounded && next.kind != PlatformKind::Floating) next.look = Platform().look;
        if (next.kind == PlatformKind::Fading) next.fadeSpeed = 0.3;
        if (next.kind == PlatformKind::Moving) {
            next.axis = limits_.jumps() && random_.chance(0.4) ? Axis::Vertical : Axis::Horizontal;
            next.forward = random_.whole(2, 6);
        }
        const double end = recipe_->length;
        if (sweptBoundsOf(next, 0).right < end - 4 * limits_.body - 1) return next;
        const double left = std::max(from.right, std::min(next.x, end - 3 * limits_.body));
        return {{"finish"}, PlatformKind::Grounded, left, next.y, std::max(end - left, limits_.body)};
    }

    bool canBeJumpedTo() const {
        Level part;
        part.character = level_.character;
        part.platforms.assign(level_.platforms.end() - 2, level_.platforms.end());
        addLandmarks(part, part.platforms.back());
        part.goal = {GoalKind::Zone, {}, kCoordinate.max, kCoordinate.max};
        Settings settings = recipe_->settings;
        settings.samples = kProbeSamples;
        return chanceBetween(part, settings, part.platforms.front().id, part.platforms.back().id) >= kLeastChance;
    }

    /// Under some of the gaps.
    void addSpikes() {
        const std::size_t count = level_.platforms.size();
        for (std::size_t i = 1; i < count; ++i) {
            const double left = sweptBoundsOf(level_.platforms[i - 1], 0).right + 1;
            const double room = level_.platforms[i].x - 1 - left;
            if (room < 1 || !random_.chance(0.7 * recipe_->spikes * boldness_)) continue;
            const double width = onGrid(random_.between(1, room));
            const double top = std::min(level_.platforms[i - 1].y, level_.platforms[i].y) - random_.whole(1, 3);
            level_.platforms.push_back({{fmt::format("spikes-{}", i)},
                                        PlatformKind::Spiked,
                                        left + downToGrid(random_.between(0, std::max(room - width, 0.0))),
                                        top,
                                        width});
        }
    }

    const Recipe* recipe_;
    JumpLimits limits_;
    SeededRandom random_;
    double boldness_;
    // These give each level a habit of its own.
    double widest_;
    double pillars_;
    double wavelength_;
    double phase_;
    Level level_;
};

}  // namespace

Generated randomPlatformLevel(const GenerationRequest& request, const GenerationObserver& observer) {
    const auto draft = [&](int attempt) { return RandomPlacer(request, attempt).run(observer.stop); };
    if (request.recipe.generator == Generator::Feasible) return firstProved(request, observer, draft);
    const Level level = draft(0);
    return proved(level, DraftAnalyzer(request.recipe.settings, observer.stop).analyse(level));
}

}  // namespace foothold
