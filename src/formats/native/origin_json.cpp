#include "formats/native/origin_json.h"

#include <fmt/core.h>

#include "formats/native/profile_json.h"
#include "level/origin.h"

namespace foothold {
namespace {

std::string exact(double value) {
    return valueJson(value, Range{});
}

Recipe readRecipe(const JsonValue& object) {
    Recipe recipe;
    readParameters(object, recipeParameters(), recipe, {"points", "settings", "player"}, Idle::LeftOut);
    for (const JsonValue& point : object.listAt("points")) recipe.points.push_back(point.number());
    if (const auto settings = object.find("settings"))
        readParameters(*settings, settingsParameters(), recipe.settings, {}, Idle::Kept);
    if (const auto player = object.find("player")) recipe.settings.player = readPlayer(*player);
    refuse(object, check(recipe));
    return recipe;
}

std::string recipeJson(const Recipe& recipe, std::size_t depth) {
    std::vector<std::string> members = withParameters({}, recipeParameters(), recipe, Idle::LeftOut);
    std::vector<std::string> points(recipe.points.size());
    std::ranges::transform(recipe.points, points.begin(), exact);
    if (!points.empty()) members.push_back(member("points", inlineList(points)));
    if (recipe.generator != Generator::Coop) {
        members.push_back(
            member("settings", inlineObject(withParameters({}, settingsParameters(), recipe.settings, Idle::Kept))));
        members.push_back(member("player", inlineObject(membersOf(recipe.settings.player))));
    }
    return block('{', members, '}', depth);
}

double coordinateOf(const JsonValue& value) {
    if (std::abs(value.number()) > kCoordinate.max)
        value.fail(fmt::format("a coordinate must be within {} of 0", kCoordinate.max));
    return value.number();
}

Spine readSpine(const JsonValue& list) {
    if (list.itemCount() == 0 || list.itemCount() > kMostStrands)
        list.fail(fmt::format("a course has 1 to {} strands", kMostStrands));
    Spine spine;
    for (const JsonValue& item : list.items()) {
        item.allowOnly({"from", "knots"});
        const JsonValue knots = item.get("knots", "a list of [x, y, z]");
        if (knots.itemCount() < 2 || knots.itemCount() > kMostKnots)
            knots.fail(fmt::format("a strand has 2 to {} knots", kMostKnots));
        Strand& strand = spine.strands.emplace_back(Strand{coordinateOf(item.get("from")), {}});
        for (const JsonValue& knot : knots.items()) {
            if (knot.itemCount() != 3) knot.fail("a knot is [x, y, z]");
            const std::vector<JsonValue> xyz = knot.items();
            strand.knots.push_back({coordinateOf(xyz[0]), coordinateOf(xyz[1]), coordinateOf(xyz[2])});
        }
    }
    return spine;
}

std::string spineJson(const Spine& spine, std::size_t depth) {
    std::vector<std::string> strands;
    for (const Strand& strand : spine.strands) {
        std::vector<std::string> knots;
        knots.reserve(strand.knots.size());
        for (const auto& [x, y, z] : strand.knots) knots.push_back(inlineList({exact(x), exact(y), exact(z)}));
        strands.push_back(inlineObject({member("from", exact(strand.from)), member("knots", inlineList(knots))}));
    }
    return block('[', strands, ']', depth);
}

}  // namespace

Origin readOrigin(const JsonValue& level) {
    Origin origin;
    if (const auto recipe = level.find("recipe"))
        origin.recipe = std::make_shared<const Recipe>(readRecipe(recipe->about("recipe")));
    if (const auto course = level.find("course"))
        origin.spine = std::make_shared<const Spine>(readSpine(course->about("course")));
    if (const auto xml = level.find("geometry_friends")) {
        xml->allowOnly({"level", "file"});
        origin.xml = std::make_shared<const ForeignXml>(ForeignXml{xml->get("level").text(), xml->get("file").text()});
    }
    return origin;
}

std::vector<std::string> membersOf(const Origin& origin, std::size_t depth) {
    std::vector<std::string> members;
    if (origin.recipe) members.push_back(member("recipe", recipeJson(*origin.recipe, depth + 1)));
    if (origin.spine) members.push_back(member("course", spineJson(*origin.spine, depth + 1)));
    if (origin.xml)
        members.push_back(member("geometry_friends",
                                 inlineObject({field("level", origin.xml->level), field("file", origin.xml->file)})));
    return members;
}

}  // namespace foothold
