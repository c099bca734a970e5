// Speed figures. Machines differ and are noisy, so read the ratios within one run.
#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <map>

#include "import/level_files.h"
#include "playtest/box2d_game.h"
#include "support/levels.h"
#include "timing.h"

namespace foothold::test {
namespace {

/// The corpus's 200 by 16 levels or, without a corpus, the samples.
const std::vector<Level>& levels() {
    static const std::vector<Level> all = [] {
        const auto corpus = corpusFolder();
        if (!corpus) return sampleLevels();
        std::vector<Level> found;
        for (const Labelled& label : labelsIn(*corpus / "mario-ai")) {
            const std::string text = contentsOf(label.file);
            if (text.find('\n') == 200 && text.size() >= 16 * 201 - 1)
                found.push_back(readLevels(label.file).levels.front());
        }
        return found;
    }();
    return all;
}

/// The motor model's own tries at the jumps of a few levels. Every engine plays just these.
struct Jumps {
    struct Set {
        std::shared_ptr<const Graph> graph;
        const Scene* scene;
        std::vector<SimulatedTry> tries;
    };
    std::vector<Set> sets;
    std::int64_t count = 0;

    Jumps() {
        for (std::size_t i = 0; i < 5; ++i) {
            const auto graph = std::make_shared<const Graph>(buildGraph(levels()[i * levels().size() / 5]));
            const MotorModel model(*graph, {{}, 256, 1});
            for (std::size_t e = 0; e < graph->edges.size(); e += 1 + graph->edges.size() / 10) {
                const Edge& edge = graph->edges[EdgeIndex(e)];
                if (edge.kind < EdgeKind::Jump) continue;
                const MotorModel::Tries tries = model.triesAt(edge.move).front();
                sets.push_back({graph, &tries.task.site->scene, tries.simulated});
                count += std::ssize(sets.back().tries);
            }
        }
    }
};

const Jumps& jumps() {
    static const Jumps made;
    return made;
}

void countJumps(benchmark::State& state) {
    state.counters["a_jump"] =
        benchmark::Counter(static_cast<double>(jumps().count),
                           benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert);
}

/// Includes filling the lanes and reading the outcomes.
void kernel(benchmark::State& state, const InstructionSet& set) {
    const Jumps& all = jumps();
    useInstructionSet(set);
    for ([[maybe_unused]] auto pass : state) {
        for (const auto& [graph, scene, tries] : all.sets) {
            Flights& flights = freshFlights(*scene);
            for (const auto& [launch, script] : tries) flights.add(launch, script);
            flights.run();
            for (std::size_t i = 0; i < flights.size(); ++i) benchmark::DoNotOptimize(flights.outcome(i));
        }
    }
    useInstructionSet(std::nullopt);
    countJumps(state);
}

/// The engines are made beforehand, so Box2D is not charged for building its worlds.
template <class MakeEngine>
std::vector<std::unique_ptr<Engine>> playOneByOne(benchmark::State& state, MakeEngine make) {
    const Jumps& all = jumps();
    std::vector<std::unique_ptr<Engine>> engines;
    for (const Jumps::Set& set : all.sets) {
        engines.push_back(make(set));
        engines.back()->reset(stateOf(set.tries.front().launch, *set.scene));
    }
    for ([[maybe_unused]] auto pass : state) {
        for (std::size_t i = 0; i < engines.size(); ++i) {
            for (const auto& [launch, script] : all.sets[i].tries)
                benchmark::DoNotOptimize(fly(*engines[i], *all.sets[i].scene, launch, script));
        }
    }
    countJumps(state);
    return engines;
}

void sweep(benchmark::State& state) {
    playOneByOne(state, [](const Jumps::Set& set) { return std::make_unique<Sweep>(*set.graph->terrain, *set.scene); });
}

void box2d(benchmark::State& state) {
    double steps = 0;
    for (const auto& engine :
         playOneByOne(state, [](const Jumps::Set& set) { return std::make_unique<Box2dGame>(*set.graph->terrain); })) {
        steps += static_cast<double>(dynamic_cast<Box2dGame&>(*engine).solverSteps());
    }
    double ticks = 0;
    for (const auto& [graph, scene, tries] : jumps().sets) {
        Sweep counter(*graph->terrain, *scene);
        for (const auto& [launch, script] : tries) ticks += fly(counter, *scene, launch, script).ticks;
    }
    state.counters["solver_steps_a_tick"] = steps / ticks / static_cast<double>(state.iterations());
}

void overLevels(benchmark::State& state, void (*work)(const Level&)) {
    std::vector<double> times;
    const std::vector<Level>& all = levels();
    for ([[maybe_unused]] auto pass : state) {
        for (const Level& level : all) times.push_back(millisecondsOf([&] { work(level); }));
    }
    reportSpread(state, times);
}

template <Model Chosen>
void analyseBy(const Level& level) {
    Settings settings;
    settings.model = Chosen;
    analyse(level, settings);
}

/// The count, the easiest paths and the distributions, once a level is analysed.
void pathMetrics(benchmark::State& state) {
    std::vector<double> times;
    for ([[maybe_unused]] auto pass : state) {
        for (const Level& level : levels()) {
            const Analysis analysis = analyse(level);
            times.push_back(millisecondsOf([&] { pathsOf(analysis); }));
        }
    }
    reportSpread(state, times);
}

class RatioReporter final : public benchmark::ConsoleReporter {
public:
    RatioReporter() : ConsoleReporter(OO_None) {}

    void ReportRuns(const std::vector<Run>& runs) override {
        ConsoleReporter::ReportRuns(runs);
        for (const Run& run : runs) {
            if (const auto time = run.counters.find("a_jump"); time != run.counters.end())
                seconds_[run.benchmark_name()] = time->second;
        }
    }
    void Finalize() override {
        const auto slow = seconds_.find("jump/Box2D");
        for (const auto& [name, seconds] : seconds_) {
            if (slow != seconds_.end() && name != slow->first)
                fmt::print("{}: {:.0f} times as fast as Box2D, on one thread\n", name, slow->second / seconds);
        }
    }

private:
    std::map<std::string, double> seconds_;
};

void registerAll() {
    benchmark::RegisterBenchmark("jump/Box2D", box2d);
    benchmark::RegisterBenchmark("jump/scalar_reference", sweep);
    for (const InstructionSet& set : instructionSets())
        benchmark::RegisterBenchmark(("jump/kernel/" + set.name).c_str(), kernel, set);
    const std::string where = corpusFolder() ? "corpus/" : "samples/";
    once(benchmark::RegisterBenchmark((where + "check").c_str(), overLevels,
                                      [](const Level& level) { checkLevel(level); }));
    once(benchmark::RegisterBenchmark((where + "full_analysis").c_str(), overLevels, analyseBy<Model::Motor>));
    once(benchmark::RegisterBenchmark((where + "boundary_analysis").c_str(), overLevels, analyseBy<Model::Boundary>));
    once(benchmark::RegisterBenchmark((where + "margin_analysis").c_str(), overLevels, analyseBy<Model::Margin>));
    once(benchmark::RegisterBenchmark((where + "paths").c_str(), pathMetrics));
}

}  // namespace
}  // namespace foothold::test

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    foothold::test::registerAll();
#ifdef FOOTHOLD_BENCH_WINDOW
    foothold::test::registerWindow();
#endif
    foothold::test::registerScale();
    foothold::test::registerGeneration();
    foothold::test::RatioReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
}
