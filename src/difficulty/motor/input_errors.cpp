#include "difficulty/motor/input_errors.h"

#include <Random123/philox.h>

#include <Random123/boxmuller.hpp>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace foothold {
namespace {

/// Moves draw their tries from this many different starting rows.
constexpr std::uint32_t kOffsets = 2048;
constexpr std::size_t kErrors = 16;
constexpr std::size_t kPracticeTries = 63;  // With the flawless try they fill four packets.
/// Practising with larger errors tells a safe technique from a merely good one.
constexpr float kExaggeration = 1.2F;

enum class Stream : std::uint32_t { Rows, Offset, Shuffle };
using Normals = std::array<float, kErrors>;

r123::Philox4x32::ctr_type draw(std::uint64_t seed, Stream stream, std::uint64_t counter, std::uint32_t part) {
    const auto low = [](std::uint64_t bits) { return static_cast<std::uint32_t>(bits); };
    return r123::Philox4x32()({{low(counter), low(counter >> 32U), part, static_cast<std::uint32_t>(stream)}},
                              {{low(seed), low(seed >> 32U)}});
}

InputErrors scaled(const Normals& z, float ticks, float tiles) {
    return {z[0] * ticks,
            z[1] * ticks,
            z[2] * ticks,
            z[3] * ticks,
            {z[4] * ticks, z[5] * ticks, z[6] * ticks, z[7] * ticks},
            z[8] * ticks,
            z[9] * tiles,
            z[10] * tiles,
            z[11] * ticks,
            z[12] * ticks};
}

/// The inverse of the normal distribution function, by Newton's method.
float normalQuantile(double share) {
    double z = 0;
    for (int step = 0; step < 12; ++step) {
        z -= (std::erfc(-z / std::numbers::sqrt2) / 2 - share) * std::sqrt(2 * std::numbers::pi) * std::exp(z * z / 2);
    }
    return static_cast<float>(z);
}

/// A Latin hypercube: each error takes every quantile once.
const std::array<Normals, kPracticeTries>& evenNormals() {
    static const auto rows = [] {
        std::array<Normals, kPracticeTries> all{};
        for (std::uint32_t error = 0; error < kErrors; ++error) {
            for (std::size_t i = 0; i < kPracticeTries; ++i) {
                all[i][error] = normalQuantile((static_cast<double>(i) + 0.5) / kPracticeTries);
                std::swap(all[i][error], all[draw(0, Stream::Shuffle, i, error)[0] % (i + 1)][error]);
            }
        }
        return all;
    }();
    return rows;
}

}  // namespace

InputErrorTable::InputErrorTable(const Player& player, const MotionRule& rule, std::uint64_t seed, int samples)
    : seed_(seed), samples_(static_cast<std::size_t>(samples)) {
    const float ticks = static_cast<float>(player.timingError) * rule.tickRate;
    const auto tiles = static_cast<float>(player.aimError);
    rows_.reserve(samples_ + kOffsets);
    for (std::size_t row = 0; row < samples_ + kOffsets; ++row) {
        Normals z{};
        for (std::uint32_t first = 0; first < kErrors; first += 4) {
            const auto bits = draw(seed, Stream::Rows, row, first);
            for (std::uint32_t i = 0; i < 4; i += 2) {
                const r123::float2 pair = r123::boxmuller(bits[i], bits[i + 1]);
                z[first + i] = pair.x;
                z[first + i + 1] = pair.y;
            }
        }
        rows_.push_back(scaled(z, ticks, tiles));
    }
    for (const Normals& z : evenNormals()) practice_.push_back(scaled(z, ticks * kExaggeration, tiles * kExaggeration));
}

std::span<const InputErrors> InputErrorTable::samplesFor(std::uint64_t key) const {
    return std::span(rows_).subspan(draw(seed_, Stream::Offset, key, 0)[0] % kOffsets, samples_);
}

}  // namespace foothold
