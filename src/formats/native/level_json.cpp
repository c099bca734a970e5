#include "formats/native/level_json.h"

#include <fmt/core.h>

#include <unordered_set>

#include "formats/native/origin_json.h"
#include "formats/native/profile_json.h"
#include "level/coop.h"

namespace foothold {
namespace {

template <class Part>
Part readPart(const JsonValue& object, const Parameters<Part>& parameters) {
    Part part;
    readParameters(object, parameters, part, {}, Idle::LeftOut);
    refuse(object, check(part));
    return part;
}

template <class Object>
std::vector<Object> readObjects(const JsonValue& list, std::string_view noun, const Parameters<Object>& parameters,
                                std::unordered_set<std::string>& ids) {
    if (list.itemCount() > kMostObjects)
        list.fail(fmt::format("the list has {} items, and the limit is {}", list.itemCount(), kMostObjects));
    std::vector<Object> objects;
    for (const JsonValue& item : list.items()) {
        Object object;
        object.id.text = item.about(fmt::format("{} {}", noun, objects.size() + 1))
                             .get("id", "one that nothing else in the level has")
                             .text();
        const JsonValue named = item.about(fmt::format("{} {}", noun, excerpt(object.id.text)));
        readParameters(named, parameters, object, {"id"}, Idle::LeftOut);
        refuse(named, check(object));
        if (!ids.insert(object.id.text).second)
            named.get("id").fail("this id is already used; give each object its own");
        objects.push_back(std::move(object));
    }
    return objects;
}

Goal readGoal(const JsonValue& object, const std::vector<Platform>& platforms) {
    Goal goal;
    readParameters(object, goalParameters(), goal, {"platform"}, Idle::LeftOut);
    if (goal.kind == GoalKind::Platform) {
        goal.platform.text = object.get("platform", "the id of the platform to reach").text();
    } else if (const auto platform = object.find("platform")) {
        platform->fail("platform has no effect here; remove it, or set kind to \"platform\"");
    }
    refuse(object, check(goal, platforms));
    return goal;
}

template <class Object>
std::string listOf(const std::vector<Object>& objects, const Parameters<Object>& parameters, std::size_t depth) {
    std::vector<std::string> lines;
    lines.reserve(objects.size());
    for (const Object& object : objects) {
        lines.push_back(inlineObject(
            withParameters({member("id", jsonString(object.id.text))}, parameters, object, Idle::LeftOut)));
    }
    return block('[', lines, ']', depth);
}

LevelFile readNative(const Source& source, const ReadOptions& /*options*/) {
    return {{readLevel(JsonValue::parse(source))}, {}};
}

std::string write(const Level& level) {
    return levelJson(level, 0) + "\n";
}

bool isNative(const Source& source) {
    return source.text.find(jsonString(kLevelFile.format)) != std::string::npos;
}

}  // namespace

Level readLevel(const JsonValue& root) {
    checkHeader(root, kLevelFile);
    root.get("version", "\"version\": 3");
    root.allowOnly({"$schema", "format", "version", "name", "description", "world", "start", "goal", "platforms",
                    "entities", "character", "recipe", "course", "geometry_friends"});

    Level level;
    if (const auto name = root.find("name")) level.name = name->text();
    if (const auto description = root.find("description")) level.description = description->text();
    if (const auto world = root.find("world")) level.world = readPart(world->about("world"), worldParameters());
    if (const auto character = root.find("character")) level.character = readCharacter(*character);
    std::unordered_set<std::string> ids;
    level.platforms = readObjects(root.get("platforms", "a list of them"), "platform", platformParameters(), ids);
    if (const auto entities = root.find("entities"))
        level.entities = readObjects(*entities, "entity", entityParameters(), ids);
    level.start = readPart(root.get("start", R"("start": {"x": 1, "y": 0})").about("start"), startParameters());
    level.goal =
        readGoal(root.get("goal", R"("goal": {"kind": "platform", "platform": "ID"})").about("goal"), level.platforms);
    level.origin = readOrigin(root);
    refuse(root, checkKind(level));
    return level;
}

std::string levelJson(const Level& level, std::size_t depth) {
    std::vector<std::string> goal = withParameters({}, goalParameters(), level.goal, Idle::LeftOut);
    if (level.goal.kind == GoalKind::Platform) goal.push_back(member("platform", jsonString(level.goal.platform.text)));

    std::vector<std::string> members = headerOf(kLevelFile);
    members.insert(members.end(),
                   {
                       member("name", jsonString(level.name)),
                       member("description", jsonString(level.description)),
                       member("world", inlineObject(withParameters({}, worldParameters(), level.world, Idle::LeftOut))),
                       member("start", inlineObject(withParameters({}, startParameters(), level.start, Idle::LeftOut))),
                       member("goal", inlineObject(goal)),
                       member("platforms", listOf(level.platforms, platformParameters(), depth + 1)),
                       member("entities", listOf(level.entities, entityParameters(), depth + 1)),
                       member("character", block('{', membersOf(level.character), '}', depth + 1)),
                   });
    for (std::string& more : membersOf(level.origin, depth)) members.push_back(std::move(more));
    return block('{', members, '}', depth);
}

LevelFormat nativeFormat() {
    return {"Foothold level", {".foothold"}, isNative, readNative, write};
}

}  // namespace foothold
