// Runs the built programs from a test.
#pragma once

#include <string>
#include <vector>

namespace foothold::test {

struct Ran {
    int exitCode = -1;
    std::string out;
    std::string err;
};

/// Runs one of the built programs, or any by its full path, with no display.
Ran run(const std::string& program, const std::vector<std::string>& arguments);

}  // namespace foothold::test
