// Appends rows to a CSV file so that a crash loses none.
#pragma once

#include <filesystem>
#include <string_view>

namespace foothold {

/// Adds a line to a CSV file in one write, and waits until it is on the disk. A new file gets the `header` first. One
/// with another header is refused, since its columns would no longer fit. Throws `InputError`.
void appendRow(const std::filesystem::path& path, std::string_view header, std::string_view line);

}  // namespace foothold
