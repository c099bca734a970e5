#include <gtest/gtest.h>

#include <filesystem>

#include "fuzz/readers.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

// Each reader's folder holds the fuzzer's seeds, and the inputs with which it once found a defect.
TEST(Fuzzing, SeedsAreReadAndBadInputsAreRefusedWithAMessage) {
    for (const FuzzTarget& target : fuzzTargets()) {
        int read = 0;
        for (const auto& entry :
             std::filesystem::directory_iterator(sourceFolder() / "tests/fuzz/inputs" / target.name)) {
            const bool good = !entry.path().filename().string().starts_with("bad-");
            EXPECT_EQ(accepts(target, contentsOf(entry.path())), good) << entry.path();
            read += good ? 1 : 0;
        }
        EXPECT_GT(read, 0) << target.name;
    }
}

}  // namespace
}  // namespace foothold::test
