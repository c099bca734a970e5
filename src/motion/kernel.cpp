#include "motion/kernel.h"

#include <span>

// Scalable vectors cannot be members of a struct.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "motion/kernel.cpp"
#include <hwy/foreach_target.h>

#include "motion/kernel-inl.h"

#if HWY_ONCE
namespace foothold {

HWY_EXPORT(runPackets);

void Flights::run(const Scene& scene, Tolerance tolerance, const std::optional<Beacon>& beacon) {
    HWY_DYNAMIC_DISPATCH(runPackets)(scene, tolerance, beacon, packets_, size_);
}

Flights& freshFlights() {
    thread_local Flights flights;
    flights.clear();
    return flights;
}

std::vector<InstructionSet> instructionSets() {
    std::vector<InstructionSet> sets;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
        sets.push_back({hwy::TargetName(target), target});
    return sets;
}

void useInstructionSet(const std::optional<InstructionSet>& set) {
    hwy::SetSupportedTargetsForTest(set ? set->target : 0);
}

}  // namespace foothold
#endif
