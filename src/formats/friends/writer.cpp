#include <fmt/core.h>
#include <map>

#include "formats/friends/elements.h"
#include "formats/friends/friends.h"
#include "formats/level_kind.h"
#include "formats/text/csv.h"
#include "formats/text/xml_input.h"
#include "level/origin.h"

namespace foothold {
namespace {

constexpr std::string_view kBlank =
    R"(<Level1><Description/><Tips/><BallStartingPosition X="-1000" Y="-1000"/>)"
    R"(<SquareStartingPosition X="-1000" Y="-1000"/><Collectibles/><GreenObstacles/><BlackObstacles/>)"
    R"(<YellowObstacles/><GreenElevators/><OrangeElevators/></Level1>)";

void set(pugi::xml_node node, const char* key, const std::string& value) {
    (node.attribute(key).empty() ? node.append_attribute(key) : node.attribute(key)) = value.c_str();
}

void setPoint(pugi::xml_node node, const char* x, const char* y, Vec2 point) {
    set(node, x, decimal(toPixels(point).x));
    set(node, y, decimal(toPixels(point).y));
}

/// The game reads sizes and times as whole numbers.
std::string whole(double value) {
    return decimal(std::max(1.0, std::round(value)));
}

/// Changes an element only where a level differs from what the element says.
class LevelWriter {
public:
    LevelWriter(pugi::xml_node element, Level old) : element_(element), old_(std::move(old)) {
        index("Collectibles", "Collectible", "gem");
        for (const ObjectList& list : kObjectLists) index(list.name, list.item(), list.stem);
    }

    void write(const Level& level) {
        if (level.description != old_.description) {
            child("Description").remove_children();
            if (!level.description.empty()) set(child("Description").append_child("Line"), "value", level.description);
        }
        for (const Friend who : kFriends) {
            const auto centreIn = [who](const Level& in) {
                const Entity* character = findFriend(in, who);
                return character != nullptr ? boundsOf(*character).centre() : fromPixels({-1000, -1000});
            };
            if (centreIn(level) != centreIn(old_)) setPoint(child(startTagOf(who)), "X", "Y", centreIn(level));
        }
        for (const Entity& gem : level.entities) {
            if (gem.kind != EntityKind::Gem) continue;
            const pugi::xml_node node = take(gem.id, "Collectibles", "Collectible");
            if (std::ranges::count(old_.entities, gem) == 0) setPoint(node, "X", "Y", boundsOf(gem).centre());
        }
        for (const Platform& platform : level.platforms) writePlatform(platform);
        for (const auto& [id, node] : unclaimed_) node.parent().remove_child(node);
        if (const auto limit = level.world.timeLimit(); limit != old_.world.timeLimit()) {
            if (limit) set(child("TimeLimit"), "value", whole(*limit));
            if (!limit) element_.remove_child("TimeLimit");
        }
    }

private:
    void index(const char* list, const char* item, std::string_view stem) {
        int count = 0;
        for (const pugi::xml_node node : element_.child(list).children(item))
            unclaimed_[{fmt::format("{}-{}", stem, ++count)}] = node;
    }

    pugi::xml_node child(const char* name) {
        return element_.child(name).empty() ? element_.append_child(name) : element_.child(name);
    }

    /// The element that the object was read from, in that list; or a new one.
    pugi::xml_node take(const ObjectId& id, const char* list, const char* item) {
        const auto found = unclaimed_.find(id);
        if (found == unclaimed_.end() || std::string_view(found->second.name()) != item)
            return child(list).append_child(item);
        const pugi::xml_node node = unclaimed_.extract(found).mapped();
        return node.parent() == child(list) ? node : child(list).append_move(node);
    }

    void writePlatform(const Platform& platform) {
        if (std::ranges::count(old_.platforms, platform) > 0) {
            unclaimed_.erase(platform.id);
            return;
        }
        const bool moves = platform.kind == PlatformKind::Moving;
        const ObjectList* list = nullptr;
        for (const ObjectList& other : kObjectLists) {
            const bool suits = other.moves == moves && (moves || other.blocks == platform.blocks);
            if (suits && (list == nullptr || platform.id.text.starts_with(other.stem))) list = &other;
        }
        const pugi::xml_node node = take(platform.id, list->name, list->item());
        const Vec2 corner{platform.x, platform.y};
        set(node, "width", whole(platform.width * kPixelsPerTile));
        set(node, "height", whole(platform.height * kPixelsPerTile));
        if (!moves) {
            setPoint(node, "X", "Y", corner);
            return set(node, "centered", "false");
        }
        setPoint(node, "startX", "startY", corner);
        setPoint(node, "endX", "endY", corner + tripOf(platform));
        set(node, "collNeeded", std::to_string(platform.gemsNeeded));
        set(node, "repeatMov", platform.repeats ? "true" : "false");
        constexpr std::array kDirections{"Horizontal-Left", "Horizontal-Right", "Vertical-Down", "Vertical-Up"};
        set(node, "direction",
            kDirections.at((platform.axis == Axis::Vertical ? 2U : 0U) + (platform.forward > 0 ? 1U : 0U)));
    }

    pugi::xml_node element_;
    Level old_;
    std::map<ObjectId, pugi::xml_node> unclaimed_;
};

}  // namespace

std::string friendsXml(const std::vector<Level>& levels) {
    const std::shared_ptr<const ForeignXml>& kept = levels.front().origin.xml;
    const auto document = parseXml({levels.front().name, kept ? kept->file : "<Levels/>"}, kKeepAll);
    pugi::xml_node root = document->document_element();
    if (pugi::xml_attribute encoding = document->child("xml").attribute("encoding")) {
        if (lowered(encoding.value()) != "utf-8") encoding = "UTF-8";
    }
    std::vector<pugi::xml_node> places;
    std::ranges::copy_if(root.children(), std::back_inserter(places), isLevelElement);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const Level& level = levels[i];
        requireCoop(level, level.name, "only a co-op level can be saved for Geometry Friends");
        const Source source{level.name, level.origin.xml ? level.origin.xml->level : std::string(kBlank)};
        const auto old = parseXml(source, kKeepAll);
        const pugi::xml_node element = old->document_element();
        LevelWriter(element, readLevelElement(source, element)).write(level);
        (i < places.size() ? root.insert_copy_before(element, places[i]) : root.append_copy(element))
            .set_name(fmt::format("Level{}", i + 1).c_str());
    }
    for (const pugi::xml_node place : places) root.remove_child(place);
    return textOf(document->root(), pugi::format_indent);
}

std::vector<Level> setWith(std::vector<Level> levels, const Level& level, std::string_view replaced) {
    const std::shared_ptr<const ForeignXml> frame = levels.empty() ? nullptr : levels.front().origin.xml;
    const auto old = std::ranges::find(levels, replaced, &Level::name);
    (old != levels.end() ? *old : levels.emplace_back()) = level;
    if (Origin& first = levels.front().origin; frame)
        first.xml = std::make_shared<const ForeignXml>(
            ForeignXml{first.xml ? first.xml->level : std::string(kBlank), frame->file});
    return levels;
}

}  // namespace foothold
