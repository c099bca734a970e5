// The generators over many seeds. Each level is judged afresh, and not by its generator's own word.
#include <atomic>

#include "base/parallel.h"
#include "formats/native/profile_json.h"
#include "generate/coop/board.h"
#include "generate/target/search.h"
#include "metrics/analysis.h"
#include "playtest/route_bot.h"
#include "support/coop.h"
#include "timing.h"

namespace foothold::test {
namespace {

void proofs(benchmark::State& state, Generator generator, const std::string& character) {
    constexpr std::size_t kSeeds = 200;
    std::atomic<int> proved = 0;
    for ([[maybe_unused]] auto pass : state) {
        forEachInParallel(kSeeds, {}, [&](std::size_t seed) {
            GenerationRequest request{{.generator = generator, .seed = static_cast<int>(seed)}};
            request.base.character = loadCharacter(character);
            const Analysis analysis = analyse(generate(request).level);
            const Graph& graph = *analysis.graph;
            if (graph.completable() && graph.trapCount() == 0 && analysis.structure.overlaps == 0 &&
                playRoute(graph, analysis.route).finished)
                ++proved;
        });
    }
    state.counters["count"] = kSeeds;
    state.counters["proved"] = proved.load();
}

void targets(benchmark::State& state, double chance) {
    std::vector<double> times;
    for ([[maybe_unused]] auto pass : state) {
        for (int seed = 0; seed < 60; ++seed) {
            GenerationRequest request{{.seed = seed, .probability = chance}};
            request.base.character = characterPresets().at(static_cast<std::size_t>(seed % 3));
            Level level;
            times.push_back(millisecondsOf([&] { level = generate(request).level; }));
            const double miss = std::abs(analyse(level, {casualPlayer(), 10 * kTargetSampling * Settings().samples,
                                                         1000U + static_cast<unsigned>(seed)})
                                             .outcomes.finish -
                                         chance);
            state.counters["within_0.05"] += miss <= 0.05 ? 1 : 0;
            state.counters["largest_miss"] = std::max<double>(state.counters["largest_miss"], miss);
        }
    }
    reportSpread(state, times);
}

/// With `lockedGems`, as in Borges's own tool, the gems are given and only the platforms are placed.
void pairs(benchmark::State& state, Placing placing, bool lockedGems) {
    std::vector<double> times;
    for ([[maybe_unused]] auto pass : state) {
        for (int seed = 0; seed < 50; ++seed) {
            GenerationRequest request{{.generator = Generator::Coop, .seed = seed, .placing = placing}};
            if (lockedGems) {
                SeededRandom random(seed, 0);
                const auto gem = [&](double high, double low) {
                    return Vec2{random.between(420, 1180), random.between(high, low)};
                };
                request.base = coopField({gem(720, 730), gem(380, 480), gem(90, 300)});
                for (Entity& entity : request.base.entities) entity.locked = true;
                request.recipe.gems = 3;
            }
            Level level;
            times.push_back(millisecondsOf([&] { level = generate(request).level; }));
            state.counters["score_3"] += coop::judge(level).score.points() == 3 ? 1 : 0;
        }
    }
    reportSpread(state, times);
}

}  // namespace

void registerGeneration() {
    for (const Generator generator : {Generator::Feasible, Generator::Target, Generator::Worm}) {
        for (const std::string character : {"default", "tight", "floaty"})
            once(benchmark::RegisterBenchmark(
                ("generate/proofs/" + std::string(nameOf(generator)) + "/" + character).c_str(), proofs, generator,
                character));
    }
    for (const auto& [name, chance] :
         {std::pair("generate/target/0.2", 0.2), {"generate/target/0.5", 0.5}, {"generate/target/0.9", 0.9}})
        once(benchmark::RegisterBenchmark(name, targets, chance));
    once(benchmark::RegisterBenchmark("generate/coop/tree", pairs, Placing::Tree, false));
    once(benchmark::RegisterBenchmark("generate/coop/random", pairs, Placing::Random, false));
    once(benchmark::RegisterBenchmark("generate/coop/tree/locked_gems", pairs, Placing::Tree, true));
    once(benchmark::RegisterBenchmark("generate/coop/random/locked_gems", pairs, Placing::Random, true));
}

}  // namespace foothold::test
