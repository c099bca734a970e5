// Plays many flights at once with SIMD instructions.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "motion/flight.h"
#include "motion/sweep.h"

namespace foothold {

/// A place to measure flights against. From above, the distance is to the span; from below, to the nearer gate,
/// because a solid platform must be come at round its ends.
struct DistanceTarget {
    float left = 0;
    float right = 0;
    float top = 0;
    float leftGate = 0;
    float rightGate = 0;
    float gateRadius = 0;
    float heightSlack = 0;  ///< Height above `top` that counts as arrived.
    Track track;
};

/// Sixteen flights side by side. Whole numbers and enumerations are held as floats, as the lanes need them.
struct Packet {
    static constexpr std::size_t kWidth = 16;
    struct alignas(64) Column {
        std::array<float, kWidth> lanes;
        float& operator[](std::size_t i) { return lanes[i]; }
        float operator[](std::size_t i) const { return lanes[i]; }
    };

    Column x, y, vx, footing, clock, fadeLeft, lag;
    ScriptOf<Column> script;
    Column fate, endX, endY, endVx, endFooting, ticks, closest;

    // Only in a scene with extras, as are the script's.
    Column resumed;
    MotionOf<Column, Column> motion, endMotion;
};

/// Many flights through one scene, played together by the vector kernel. Each ends exactly as `fly` ends it in a
/// `Sweep`.
class Flights {
public:
    /// Makes room for flights through `scene`, which must outlive them.
    void begin(const Scene& scene) {
        scene_ = &scene;
        size_ = 0;
    }
    std::size_t size() const { return size_; }

    /// A flight from a hold is given the motion that it `resumes`.
    void add(const Launch& launch, const Script& script, const Motion* resumes = nullptr);

    /// Plays every flight, with the best instruction set of this processor.
    void run(Tolerance tolerance = {}, const std::optional<DistanceTarget>& distanceTarget = std::nullopt);

    Outcome outcome(std::size_t flight) const;
    /// For a flight that ended at a hold.
    BodyState bodyState(std::size_t flight) const;

    /// How near the flight came to the distance target, in tiles.
    float closest(std::size_t flight) const {
        return packets_[flight / Packet::kWidth].closest[flight % Packet::kWidth];
    }

private:
    void addExtras(const Launch& launch, const Script& script, const Motion* resumes);

    const Scene* scene_ = nullptr;
    std::vector<Packet> packets_;
    std::size_t size_ = 0;
};

inline void Flights::add(const Launch& launch, const Script& script, const Motion* resumes) {
    if (size_ == packets_.size() * Packet::kWidth) packets_.emplace_back();
    Packet& packet = packets_[size_ / Packet::kWidth];
    const std::size_t lane = size_++ % Packet::kWidth;
    packet.x[lane] = launch.x;
    packet.y[lane] = launch.y;
    packet.vx[lane] = launch.vx;
    packet.footing[lane] = static_cast<float>(launch.footing);
    packet.clock[lane] = static_cast<float>(launch.clock);
    packet.fadeLeft[lane] = static_cast<float>(launch.fadeLeft);
    packet.lag[lane] = static_cast<float>(launch.lag);
    forEachField(packet.script, script, [lane](Packet::Column& column, float value) { column[lane] = value; });
    if (scene_->hasExtras) addExtras(launch, script, resumes);
}

inline Outcome Flights::outcome(std::size_t flight) const {
    const Packet& packet = packets_[flight / Packet::kWidth];
    const std::size_t lane = flight % Packet::kWidth;
    return {static_cast<Fate>(static_cast<int>(packet.fate[lane])),
            packet.endX[lane],
            packet.endY[lane],
            packet.endVx[lane],
            static_cast<Footing>(static_cast<int>(packet.endFooting[lane])),
            static_cast<int>(packet.ticks[lane])};
}

/// The calling thread's own `Flights`, emptied. Reusing it saves allocations.
Flights& freshFlights(const Scene& scene);

/// An instruction set that the kernel was built for and this processor has.
struct InstructionSet {
    std::string name;
    std::int64_t target = 0;
};

/// The usable instruction sets, best first.
std::vector<InstructionSet> instructionSets();

/// Makes the kernel use one instruction set, or the best again. For tests and benchmarks; not while flights run.
void useInstructionSet(const std::optional<InstructionSet>& set);

}  // namespace foothold
