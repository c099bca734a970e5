#include "cli/invocation.h"
#include "formats/registry.h"

namespace foothold::cli {

Exit convert(const Invocation& invocation) {
    writeLevel(invocation.files.back(), LevelSource(invocation).readOne(invocation.files.front()));
    return Exit::Success;
}

}  // namespace foothold::cli
