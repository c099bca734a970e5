// libFuzzer's way in. FOOTHOLD_READER names the target; `./dev fuzz` sets it.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>

#include "fuzz/readers.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using foothold::test::FuzzTarget;
    static const FuzzTarget target = [] {
        const char* name = std::getenv("FOOTHOLD_READER");
        for (const FuzzTarget& candidate : foothold::test::fuzzTargets()) {
            if (name != nullptr && candidate.name == name) return candidate;
        }
        throw std::invalid_argument("set FOOTHOLD_READER to the name of a folder in tests/fuzz/inputs");
    }();
    accepts(target, std::string(data, data + size));
    return 0;
}
