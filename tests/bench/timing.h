// Timing helpers that the benchmarks share.
#pragma once

#include <benchmark/benchmark.h>
#include <algorithm>
#include <chrono>
#include <vector>

namespace foothold::test {

template <class Work>
double millisecondsOf(Work work) {
    const auto began = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count();
}

inline void reportSpread(benchmark::State& state, std::vector<double> times) {
    std::sort(times.begin(), times.end());
    state.counters["count"] = static_cast<double>(times.size());
    state.counters["median_ms"] = times[times.size() / 2];
    state.counters["p95_ms"] = times[times.size() * 95 / 100];
    state.counters["max_ms"] = times.back();
}

inline void once(benchmark::internal::Benchmark* bench) {
    bench->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);
}

/// Each file's benchmarks.
void registerGeneration();
void registerScale();
void registerWindow();

}  // namespace foothold::test
