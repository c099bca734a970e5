#include "cli/invocation.h"
#include "formats/native/description.h"
#include "formats/native/profile_json.h"

namespace foothold::cli {

Exit describe(const Invocation& invocation) {
    switch (invocation.topic) {
        case Topic::Schema: deliver(invocation, levelSchema()); break;
        case Topic::Parameters: deliver(invocation, parameterReference()); break;
        case Topic::Character:
            deliver(invocation, characterFile(loadCharacter(invocation.preset.value_or(Character().name))));
            break;
        case Topic::Player:
            deliver(invocation, playerFile(loadPlayer(invocation.preset.value_or(Player().name))));
            break;
    }
    return Exit::Success;
}

}  // namespace foothold::cli
