#include "support/program.h"

#include <sys/wait.h>

#include <cstdlib>

#include "support/levels.h"

namespace foothold::test {
namespace {

std::string shellWord(const std::string& text) {
    std::string word = " '";
    for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return word + "'";
}

}  // namespace

Ran run(const std::string& program, const std::vector<std::string>& arguments) {
    const Scratch scratch;
    std::string command = "env -u DISPLAY -u WAYLAND_DISPLAY -u QT_QPA_PLATFORM" +
                          shellWord(std::filesystem::path(FOOTHOLD_BINARY_DIR) / program);
    for (const std::string& argument : arguments) command += shellWord(argument);
    const int status =
        std::system((command + " >" + shellWord(scratch.path("out")) + " 2>" + shellWord(scratch.path("err"))).c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, contentsOf(scratch.path("out")),
            contentsOf(scratch.path("err"))};
}

}  // namespace foothold::test
