#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "support/chart.h"
#include "support/levels.h"
#include "support/property.h"

namespace foothold::test {
namespace {

Settings patience(int lives, double giveUp, int tries) {
    return {.player = {}, .samples = 200, .lives = lives, .giveUpChance = giveUp, .tries = tries};
}

constexpr double kExact = 1e-12;

TEST(MouratosLevels, AStraightWayIsAlwaysFinished) {
    EXPECT_EQ(analyse(gapLevel(0), patience(1, 0.3, 0)).outcomes.finish, 1);
}

TEST(MouratosLevels, AnUnreachableEndIsNeitherWonNorLost) {
    const PlayOutcomes outcomes = analyse(gapLevel(0, 5), patience(1, 0.3, 0)).outcomes;
    EXPECT_EQ(outcomes.finish, 0);
    EXPECT_EQ(outcomes.die, 0);
    EXPECT_EQ(outcomes.trapped, 1);
}

TEST(MouratosLevels, AHarmlessJumpIsMadeOrGivenUp) {
    const Chart chart = Chart(gapLevel(0, 2)).with("a", "b", 0.2, "a");
    const PlayOutcomes outcomes = chart.solve(patience(1, 0.1, 0));
    EXPECT_NEAR(outcomes.finish, 0.2 / (1 - 0.8 * 0.9), kExact);
    EXPECT_NEAR(outcomes.giveUp, 1 - outcomes.finish, kExact);
    EXPECT_NEAR(chart.solve(patience(1, 0, 1)).finish, 0.2, kExact);
    EXPECT_NEAR(chart.solve(patience(1, 0, 3)).finish, 1 - std::pow(0.8, 3), kExact);
    EXPECT_NEAR(chart.solve(patience(1, 0, 0)).finish, 1, kExact);
}

TEST(MouratosLevels, ADeadlyJumpIsWonOrLost) {
    const PlayOutcomes outcomes = Chart(gapLevel(3)).with("a", "b", 0.7).solve(patience(1, 0.3, 0));
    EXPECT_NEAR(outcomes.finish, 0.7, kExact);
    EXPECT_NEAR(outcomes.die, 0.3, kExact);
}

TEST(MouratosLevels, ARetryThatTakesADeadlyJumpFirst) {
    const Chart chart = Chart(course({slab("a", 0, 0, 10), slab("low", 12, -2, 1), slab("b", 14, 0.5, 10)}))
                            .with("a", "b", 0.6, "low")
                            .with("low", "a", 0.9);
    const double loop = 0.4 * 0.8 * 0.9;  // Missed, went on, and got back.
    const PlayOutcomes outcomes = chart.solve(patience(1, 0.2, 0));
    EXPECT_NEAR(outcomes.finish, 0.6 / (1 - loop), kExact);
    EXPECT_NEAR(outcomes.giveUp, 0.4 * 0.2 / (1 - loop), kExact);
    EXPECT_NEAR(outcomes.die, 0.4 * 0.8 * 0.1 / (1 - loop), kExact);
    EXPECT_NEAR(outcomes.deathsAt(chart.ends("low", "a")), outcomes.die, kExact);
    EXPECT_NEAR(chart.solve(patience(1, 0, 2)).finish, 0.6 + 0.4 * 0.9 * 0.6, kExact);
}

TEST(PlayOutcomes, LivesBeginAtTheStartOrAtTheLastCheckpoint) {
    Level level = course({slab("a", 0, 0, 10), slab("b", 13, 0, 10), slab("c", 26, 0, 10)});
    const auto chartOf = [](const Level& from) { return Chart(from).with("a", "b", 0.5).with("b", "c", 0.8); };
    EXPECT_NEAR(chartOf(level).solve(patience(2, 0, 0)).finish, 1 - 0.6 * 0.6, kExact);
    EXPECT_NEAR(chartOf(level).solve(patience(0, 0, 0)).totalDeaths, 0.6 / 0.4, kExact);

    level.entities = {{{"flag"}, EntityKind::Checkpoint, 15, 0}};
    const Chart chart = chartOf(level);
    EXPECT_NEAR(chart.solve(patience(2, 0, 0)).finish, 0.4 + 0.5 * 0.4 + 0.5 * 0.2 * 0.8, kExact);
    const PlayOutcomes endless = chart.solve(patience(0, 0, 0));
    EXPECT_NEAR(endless.deathsAt(chart.ends("a", "b")), 1, kExact);
    EXPECT_NEAR(endless.deathsAt(chart.ends("b", "c")), 0.25, kExact);
}

/// Plays the rated graph with dice, by the rules in the manual.
class DicePlayer {
public:
    explicit DicePlayer(const Analysis& analysis)
        : a_(analysis), graph_(*analysis.graph), strategy_(bestStrategy(graph_, analysis.ratings)) {}

    double PlayOutcomes::*play(double& deaths) {
        StanceIndex at = Graph::kStart;
        StanceIndex respawn = at;
        double nearest = strategy_.cost[at];
        int lives = a_.settings.lives;
        for (int misses = 0; strategy_.choice[at];) {
            const Move& move = graph_.moves[*strategy_.choice[at]];
            const Rating rating = a_.ratings[*strategy_.choice[at]];
            const Miss* miss = roll(rating);
            if (miss == nullptr ? !move.next : miss->kind == MissKind::Finished) return &PlayOutcomes::finish;
            const bool died = miss != nullptr && miss->kind == MissKind::Died;
            deaths += died ? 1 : 0;
            if (died && --lives == 0) return &PlayOutcomes::die;
            const StanceIndex next =
                miss == nullptr ? *move.next : (died ? respawn : graph_.rests[*miss->surface].value());
            if (!died && !strategy_.choice[next]) break;
            const bool setback = died || (miss != nullptr && (strategy_.cost[next] >= strategy_.cost[at] ||
                                                              miss->surface == graph_.stances[at].surface));
            if (setback && (++misses == a_.settings.tries || uniform() < a_.settings.giveUpChance))
                return &PlayOutcomes::giveUp;
            at = next;
            if (strategy_.cost[at] < nearest) std::tie(nearest, misses) = std::pair(strategy_.cost[at], 0);
            if (const auto& surface = graph_.stances[at].surface; surface && graph_.surfaces[*surface].id.text == "p3")
                respawn = graph_.rests[*surface].value();
        }
        return &PlayOutcomes::trapped;
    }

private:
    double uniform() { return std::uniform_real_distribution<double>()(random_); }
    const Miss* roll(const Rating& rating) {
        double left = uniform();
        for (const Miss& miss : rating.misses) {
            left -= miss.share;
            if (left < 0) return &miss;
        }
        return nullptr;
    }

    const Analysis& a_;
    const Graph& graph_;
    Strategy strategy_;
    std::mt19937 random_;
};

TEST(PlayOutcomes, MatchADirectSimulationWithinSamplingError) {
    constexpr int kGoes = 10'000;
    PlayOutcomes sum;
    forSeeds(30, [&](std::uint32_t seed) {
        std::mt19937 random(seed);
        // Hard jumps over ledges that are a way back, a trap, or not there. The checkpoint is on `p3`.
        std::vector<Platform> platforms{slab("p0", 0, 0, 4)};
        for (int i = 1; i <= 5; ++i) {
            const double x = platforms.back().x + 4;
            const auto below = random() % 3;
            if (below < 2) platforms.push_back(slab("low" + std::to_string(i), x + 1.5, below == 0 ? -1.5 : -7, 2));
            platforms.push_back(
                slab("p" + std::to_string(i), x + 3.8 + static_cast<double>(random() % 6) / 10, i * 0.75, 4));
        }
        Level level = course(platforms);
        level.entities = {{{"flag"}, EntityKind::Checkpoint, findPlatform(platforms, {"p3"})->x + 1, 2.25}};
        const Analysis analysis =
            analyse(level, patience(static_cast<int>(seed % 4), seed % 3 * 0.1, static_cast<int>(seed / 4 % 4)));

        DicePlayer player(analysis);
        PlayOutcomes counted;
        for (int go = 0; go < kGoes; ++go) counted.*player.play(counted.totalDeaths) += 1;
        for (const auto ending :
             {&PlayOutcomes::finish, &PlayOutcomes::die, &PlayOutcomes::giveUp, &PlayOutcomes::trapped}) {
            const double p = analysis.outcomes.*ending;
            EXPECT_NEAR(counted.*ending / kGoes, p, 4 * std::sqrt(p * (1 - p) / kGoes) + 2e-4);
            sum.*ending += p;
        }
        EXPECT_NEAR(counted.totalDeaths / kGoes, analysis.outcomes.totalDeaths,
                    0.05 * analysis.outcomes.totalDeaths + 0.01);
    });
    EXPECT_GT(std::min({sum.finish, sum.die, sum.giveUp, sum.trapped}), 0.5);
}

}  // namespace
}  // namespace foothold::test
