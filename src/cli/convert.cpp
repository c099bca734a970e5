#include "cli/invocation.h"
#include "formats/registry.h"

namespace foothold::cli {

Exit convert(const Invocation& invocation) {
    const std::string& output = invocation.files.back();
    checkWritable(output);
    checkNotSource(output, invocation.files.front());
    const Level level = LevelSource(invocation).readOne(invocation.files.front());
    if (invocation.heatmap) {
        writeWithHeatmap(output, level, analyse(level, settingsOf(invocation)));
    } else {
        writeLevel(output, level);
    }
    return Exit::Success;
}

}  // namespace foothold::cli
