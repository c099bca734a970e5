// The number of this release.
#pragma once

#include <string_view>

namespace foothold {

/// This release's number, such as `0.1.0`.
std::string_view version();

}  // namespace foothold
