#include "support/property.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace foothold::test {

void forSeeds(int count, const std::function<void(std::uint32_t)>& body) {
    rc::detail::TestParams parameters;
    parameters.seed = 1;
    parameters.maxSuccess = count;
    parameters.disableShrinking = true;
    const auto property = [&] {
        const std::uint32_t seed = *rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint32_t>());
        SCOPED_TRACE("seed " + std::to_string(seed));
        body(seed);
        return !testing::Test::HasFailure();
    };
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << "a seed failed or threw";
}

}  // namespace foothold::test
