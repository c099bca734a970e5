// Every file reader behind one signature, for the fuzzer and its regression tests.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace foothold::test {

/// One of the readers, as a fuzzer sees it.
struct FuzzTarget {
    std::string_view name;
    /// Throws `InputError` for bytes that are refused. Any other exception is a defect.
    void (*read)(const std::string& bytes);
};

const std::vector<FuzzTarget>& fuzzTargets();

/// False if the bytes were refused with a message.
bool accepts(const FuzzTarget& target, const std::string& bytes);

}  // namespace foothold::test
