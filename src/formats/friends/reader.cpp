#include <fmt/core.h>
#include <sstream>

#include "formats/friends/elements.h"
#include "formats/friends/friends.h"
#include "formats/text/csv.h"
#include "formats/text/xml_input.h"
#include "level/origin.h"

namespace foothold {
namespace {

constexpr int kDeepestElement = 64;
/// What stands round the levels is kept with each of them.
constexpr std::size_t kMostKept = std::size_t{256} << 20U;

class FriendsReader {
public:
    explicit FriendsReader(const Source& source) : source_(&source) {}

    Level read(pugi::xml_node element) const {
        Level level = blankCoopLevel();
        level.name = element.name();
        level.entities.clear();
        for (const pugi::xml_node line : element.child("Description").children("Line"))
            level.description += (level.description.empty() ? "" : " ") + std::string(line.attribute("value").value());
        const pugi::xml_node limit = element.child("TimeLimit");
        level.world.resourceDepletes = !limit.empty() && number(limit, "value") > 0;
        level.world.maxResource = level.world.resourceDepletes ? number(limit, "value") : World().maxResource;
        refuse(limit, check(level.world));

        for (const Friend who : kFriends) {
            const pugi::xml_node start = element.child(startTagOf(who));
            if (start.empty() || !kField.grown(kBorder, kBorder).contains(point(start, "X", "Y"))) continue;
            level.entities.push_back(entity(start, std::string(nameOf(who)),
                                            who == Friend::Circle ? EntityKind::Circle : EntityKind::Rectangle));
        }
        std::size_t gems = 0;
        for (const pugi::xml_node gem : element.child("Collectibles").children("Collectible")) {
            level.entities.push_back(entity(gem, fmt::format("gem-{}", ++gems), EntityKind::Gem));
            if (gems > kMostGems) break;
        }
        for (const ObjectList& list : kObjectLists) {
            int count = 0;
            for (const pugi::xml_node item : element.child(list.name).children(list.item())) {
                if (level.platforms.size() > kMostCoopPlatforms) break;
                level.platforms.push_back(platform(item, list, {fmt::format("{}-{}", list.stem, ++count)}));
            }
        }
        refuse(element, checkKind(level));
        return level;
    }

private:
    [[noreturn]] void fail(pugi::xml_node node, std::string_view cause) const {
        throw InputError(source_->name, placeOf(*source_, node), fmt::format("{}: {}", excerpt(node.name()), cause));
    }

    void refuse(pugi::xml_node node, const std::optional<Violation>& violation) const {
        if (violation) fail(node, violation->cause);
    }

    double number(pugi::xml_node node, const char* key) const {
        if (node.attribute(key).empty()) fail(node, fmt::format("the attribute {} is missing", key));
        std::string text = node.attribute(key).value();
        std::ranges::replace(text, ',', '.');
        const std::optional<double> value = numberIn(text);
        if (!value) fail(node, fmt::format("{} must be a number, got {}", key, excerpt(node.attribute(key).value())));
        return *value;
    }

    bool flag(pugi::xml_node node, const char* key) const {
        const std::string text = lowered(trimmed(node.attribute(key).as_string("false")));
        if (text != "true" && text != "false")
            fail(node, fmt::format("{} must be true or false, got {}", key, excerpt(text)));
        return text == "true";
    }

    Vec2 point(pugi::xml_node node, const char* x, const char* y) const {
        return fromPixels({number(node, x), number(node, y)});
    }

    Entity entity(pugi::xml_node node, std::string id, EntityKind kind) const {
        const Vec2 centre = point(node, "X", "Y");
        Entity made{{std::move(id)}, kind, centre.x, centre.y - halfSizeOf(kind)};
        refuse(node, check(made));
        return made;
    }

    Platform platform(pugi::xml_node node, const ObjectList& list, ObjectId id) const {
        const Vec2 size = Vec2{number(node, "width"), number(node, "height")} * (1 / kPixelsPerTile);
        Vec2 corner = list.moves ? point(node, "startX", "startY") : point(node, "X", "Y");
        if (!list.moves && flag(node, "centered")) corner = corner + Vec2{-size.x, size.y} * 0.5;
        Platform made{std::move(id), PlatformKind::Floating, corner.x, corner.y, size.x, size.y, Look::Stone};
        made.blocks = list.blocks;
        const Vec2 trip = list.moves ? point(node, "endX", "endY") - corner : Vec2{};
        if (trip != Vec2{}) {
            const std::string direction = lowered(node.attribute("direction").value());
            const bool upright = trip.x == 0 || (trip.y != 0 && direction.starts_with("vertical"));
            const double length = upright ? trip.y : trip.x;
            made.kind = PlatformKind::Moving;
            made.look = Platform().look;
            made.axis = upright ? Axis::Vertical : Axis::Horizontal;
            made.back = std::max(-length, 0.0);
            made.forward = std::max(length, 0.0);
            made.gemsNeeded = static_cast<int>(std::clamp(number(node, "collNeeded"), 0.0, 1000.0));
            made.repeats = flag(node, "repeatMov");
        }
        refuse(node, check(made));
        return made;
    }

    const Source* source_;
};

struct DepthGauge final : pugi::xml_tree_walker {
    bool for_each(pugi::xml_node& /*node*/) override { return depth() < kDeepestElement; }
};

LevelFile readSet(const Source& source, const ReadOptions& /*options*/) {
    const auto document = parseXml(source, kKeepAll);
    const pugi::xml_node root = document->document_element();
    const auto fail = [&](const std::string& cause) { return InputError(source.name, placeOf(source, root), cause); };
    if (std::string_view(root.name()) != "Levels")
        throw fail("the levels of Geometry Friends are in a Levels element, and this is " + excerpt(root.name()));
    if (DepthGauge gauge; !document->traverse(gauge))
        throw fail(fmt::format("elements are nested past the limit of {}", kDeepestElement));
    LevelFile file;
    std::vector<std::string> elements;
    for (pugi::xml_node element : root.children()) {
        if (!isLevelElement(element)) continue;
        if (file.levels.size() == kMostLevels)
            throw fail(fmt::format("the file has more than the limit of {} levels", kMostLevels));
        file.levels.push_back(readLevelElement(source, element));
        elements.push_back(textOf(element, pugi::format_raw));
        element.remove_children();
        element.remove_attributes();
    }
    if (file.levels.empty()) throw fail("there is no level; they are called Level1, Level2 and so on");
    // The writer adds the places of the last levels again.
    for (pugi::xml_node parent = root; isLevelElement(parent.last_child());) parent.remove_child(parent.last_child());
    const std::string frame = textOf(document->root(), pugi::format_raw);
    if (frame.size() * elements.size() > kMostKept)
        throw fail("what stands between the levels is past the limit of what can be kept");
    for (std::size_t i = 0; i < elements.size(); ++i)
        file.levels[i].origin.xml = std::make_shared<const ForeignXml>(ForeignXml{std::move(elements[i]), frame});
    return file;
}

}  // namespace

bool isLevelElement(pugi::xml_node node) {
    const std::string_view name = node.name();
    return node.type() == pugi::node_element && name.size() > 5 && name.starts_with("Level") &&
           name.find_first_not_of("0123456789", 5) == std::string_view::npos;
}

Level readLevelElement(const Source& source, pugi::xml_node element) {
    return FriendsReader(source).read(element);
}

std::string textOf(pugi::xml_node node, unsigned format) {
    std::ostringstream text;
    node.print(text, "  ", format, pugi::encoding_utf8);
    return text.str();
}

LevelFormat friendsFormat() {
    return {"Geometry Friends levels",
            {".xml"},
            [](const Source& source) { return source.text.find("<Levels") != std::string::npos; },
            readSet,
            [](const Level& level) { return friendsXml({level}); },
            friendsXml};
}

}  // namespace foothold
