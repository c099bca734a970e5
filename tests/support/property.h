// Seeded property tests.
#pragma once

#include <cstdint>
#include <functional>

namespace foothold::test {

/// Runs `body` on `count` seeds that RapidCheck draws, the same ones every time. `body` uses GoogleTest's assertions;
/// a failure names its seed.
void forSeeds(int count, const std::function<void(std::uint32_t)>& body);

}  // namespace foothold::test
