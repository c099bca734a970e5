#include "calibrate/attempts.h"
#include "cli/invocation.h"

namespace foothold::cli {

Exit jumps(const Invocation& invocation) {
    const LevelSource source(invocation);
    std::string text;
    for (const std::string& file : invocation.files) {
        for (const Level& level : source.readAll(file)) {
            requireSolo(file, level);
            text += blankCounts(file, level, text.empty());
        }
    }
    deliver(invocation, text);
    return Exit::Success;
}

}  // namespace foothold::cli
