#include "formats/native/recording_json.h"

#include <fmt/core.h>

#include <cmath>

#include "formats/native/buttons_json.h"
#include "formats/native/level_json.h"
#include "formats/native/profile_json.h"

namespace foothold {
namespace {

constexpr int kMostTicks = static_cast<int>(kLongestRecording);
/// Each change lays the level out anew.
constexpr std::size_t kMostChanges = 10'000;

const Parameters<RunResult>& resultParameters() {
    using R = RunResult;
    const auto tally = [](int R::*field, std::string_view key) { return count(field, {0, 1e9}, {key, "", "", ""}); };
    static const Parameters<R> parameters = {flag(&R::finished, {"finished", "", "", ""}),
                                             tally(&R::deaths, "deaths"),
                                             tally(&R::hits, "hits"),
                                             tally(&R::jumps, "jumps"),
                                             tally(&R::kills, "kills"),
                                             tally(&R::coins, "coins"),
                                             tally(&R::powerUps, "power_ups")};
    return parameters;
}

std::string placeJson(Vec2 place) {
    return inlineObject(withParameters({}, startParameters(), Start{place.x, place.y}, Idle::Kept));
}

Vec2 readPlace(const JsonValue& object) {
    Start place;
    readParameters(object, startParameters(), place, {}, Idle::Kept);
    return place.position();
}

}  // namespace

std::string recordingFile(const SavedRun& run) {
    const Recording& recording = run.recording;
    std::vector<std::string> changes;
    changes.reserve(recording.changes.size());
    for (const auto& [tick, character] : recording.changes)
        changes.push_back(inlineObject({field("tick", tick), member("character", inlineObject(membersOf(character)))}));
    std::vector<std::string> result = withParameters({}, resultParameters(), run.result.value(), Idle::Kept);
    result.push_back(member("end", placeJson(run.result.value().end)));

    std::vector<std::string> members = headerOf(kRecordingFile);
    members.insert(members.end(),
                   {member("result", inlineObject(result)), member("from", placeJson(recording.from)),
                    member("buttons", block('[', spansOf(recording.buttons), ']', 1)),
                    member("changes", block('[', changes, ']', 1)), member("level", levelJson(recording.level, 1))});
    return block('{', members, '}', 0) + "\n";
}

SavedRun readRecording(const Source& source) {
    const JsonValue root = JsonValue::parse(source);
    checkHeader(root, kRecordingFile);
    root.get("version", "\"version\": 1");
    root.allowOnly({"format", "version", "result", "from", "buttons", "changes", "level"});

    SavedRun saved;
    Recording& recording = saved.recording;
    recording.level = readLevel(root.get("level", "the level, as in a .foothold file"));
    if (recording.level.isCoop()) root.get("level").fail("a recording is of one player, and this is a co-op level");
    recording.from = recording.level.start.position();
    if (const auto from = root.find("from")) {
        recording.from = readPlace(from->about("from"));
        refuse(from->about("from"), check(Start{recording.from.x, recording.from.y}));
    }
    recording.buttons =
        readSpans(root.get("buttons", R"("buttons": [{"ticks": 60, "move": 1}])").about("buttons"), kLongestRecording);
    if (const auto changes = root.find("changes")) {
        if (changes->itemCount() > kMostChanges)
            changes->fail(
                fmt::format("the list has {} items, and the limit is {}", changes->itemCount(), kMostChanges));
        for (const JsonValue& change : changes->items()) {
            change.allowOnly({"tick", "character"});
            const auto tick = static_cast<std::size_t>(change.get("tick").whole(0, kMostTicks));
            if (!recording.changes.emplace(tick, readCharacter(change.get("character"))).second)
                change.get("tick").fail("another change has this tick; keep one of them");
        }
    }
    if (const auto object = root.find("result")) {
        RunResult result;
        readParameters(object->about("result"), resultParameters(), result, {"end"}, Idle::Kept);

        result.end = readPlace(object->get("end").about("end"));
        saved.result = result;
    }
    return saved;
}

}  // namespace foothold
