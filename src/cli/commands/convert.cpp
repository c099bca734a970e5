#include "cli/invocation.h"
#include "formats/gltf/gltf_writer.h"
#include "import/level_files.h"
#include "report/tiled_heatmap.h"

namespace foothold::cli {

Exit convert(const Invocation& invocation) {
    const std::string& input = invocation.files.front();
    const std::string& output = invocation.files.back();
    const bool many = !namesGltf(output) && checkWritable(output).writeAll != nullptr;
    checkNotSource(output, input);
    const LevelSource source(invocation);
    if (invocation.heatmap) {
        const Level level = source.readSolo(input);
        writeWithHeatmap(output, level, analyse(level, settingsOf(invocation)));
    } else if (many) {
        writeLevels(output, source.readAll(input));
    } else {
        (namesGltf(output) ? writeGltf : writeLevel)(output, source.readOne(input));
    }
    return Exit::Success;
}

}  // namespace foothold::cli
