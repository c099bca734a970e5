// How time and memory grow with the level, and with the threads. These run the program itself, file reading included.
#include <cstdlib>
#include <map>

#include "import/level_files.h"
#include "support/layouts.h"
#include "support/levels.h"
#include "timing.h"

namespace foothold::test {
namespace {

struct Cost {
    double seconds = 0;
    double mebibytes = 0;
};

/// By GNU time, since a child of this process would be charged with its memory.
Cost costOf(const std::string& arguments) {
    const Scratch scratch;
    const std::string command = "/usr/bin/time -f %M -o '" + scratch.path("cost") +
                                "' '" FOOTHOLD_BINARY_DIR "/foothold' " + arguments + " >/dev/null 2>&1";
    int status = 0;
    const double milliseconds = millisecondsOf([&] { status = std::system(command.c_str()); });
    if (status != 0) throw std::runtime_error("this failed: " + command);
    return {milliseconds / 1000, std::stod(contentsOf(scratch.path("cost"))) / 1024};
}

void grow(benchmark::State& state, const std::string& command, Layout layout, std::size_t platforms) {
    static std::map<std::tuple<std::string, Layout, std::size_t>, Cost> known;
    const Scratch scratch;
    writeLevel(scratch.path("large.foothold"), largeLevel(layout, platforms));
    Cost& cost = known[{command, layout, platforms}];
    for ([[maybe_unused]] auto pass : state) cost = costOf(command + " '" + scratch.path("large.foothold") + "'");
    state.counters["peak_MiB"] = cost.mebibytes;
    if (const auto tenth = known.find({command, layout, platforms / 10}); tenth != known.end()) {
        state.counters["times_the_time"] = cost.seconds / tenth->second.seconds;
        state.counters["times_the_memory"] = cost.mebibytes / tenth->second.mebibytes;
    }
}

/// Every third level of the corpus or, without one, the samples. The two runs take turns over quarters of them, since a
/// machine's speed drifts.
void batchThreads(benchmark::State& state) {
    std::vector<std::string> parts{"'" + (sourceFolder() / "levels").string() + "'"};
    if (const auto corpus = corpusFolder()) {
        const std::vector<Labelled> labels = labelsIn(*corpus / "mario-ai");
        parts.assign(4, {});
        for (std::size_t i = 0; i < labels.size(); i += 3) parts[i % 4] += " '" + labels[i].file.string() + "'";
    }
    double one = 0;
    double two = 0;
    for ([[maybe_unused]] auto pass : state) {
        for (const std::string& files : parts) {
            const Scratch scratch;
            const std::string batch = "batch " + files + " -o '" + scratch.path("out") + "' --threads ";
            one += costOf(batch + "1").seconds;
            two += costOf(batch + "2").seconds;
        }
    }
    state.counters["one_thread_s"] = one;
    state.counters["two_threads_s"] = two;
    state.counters["speed_up"] = one / two;
}

}  // namespace

void registerScale() {
    once(benchmark::RegisterBenchmark("threads/batch", batchThreads));
    for (const auto& [work, command] : {std::pair("check", "check"), {"analyze", "analyze --format json"}}) {
        for (const Layout layout : {Layout::Wide, Layout::Dense}) {
            for (const std::size_t platforms : {1'000U, 10'000U, 100'000U}) {
                const std::string name =
                    std::string("scale/") + work + "/" + nameOf(layout) + "/" + std::to_string(platforms);
                once(benchmark::RegisterBenchmark(name.c_str(), grow, std::string(command), layout, platforms));
            }
        }
    }
}

}  // namespace foothold::test
