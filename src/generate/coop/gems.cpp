#include "generate/coop/gems.h"

#include <limits>

namespace foothold {
namespace {

/// Of a few sites, the one furthest from the gems and the characters; none if all of them are crowded.
std::optional<Vec2> loneliest(const Level& level, const std::vector<coop::Cell>& sites, SeededRandom& random) {
    constexpr int kDraws = 8;
    constexpr int kMostDraws = 200;
    std::optional<Vec2> best;
    double furthest = kGemRadius * kGemRadius;
    for (int draw = 0; !sites.empty() && draw < (best ? kDraws : kMostDraws); ++draw) {
        const Vec2 site = sites[random.below(sites.size())].centre();
        double nearest = std::numeric_limits<double>::infinity();
        for (const Entity& entity : level.entities)
            nearest = std::min(nearest, squaredDistance(boundsOf(entity), site));
        if (nearest > furthest) best = site;
        furthest = std::max(furthest, nearest);
    }
    return best;
}

}  // namespace

Quota quotaOf(const Recipe& recipe) {
    const auto share = [](int of, double part, int others) {
        const int least = part > 0 && of > 0 ? 1 : 0;
        return std::clamp(static_cast<int>(std::lround(of * part)), least,
                          std::max(least, of - (part < 1 ? others : 0)));
    };
    const int together = share(recipe.gems, recipe.cooperation, recipe.balance > 0 && recipe.balance < 1 ? 2 : 1);
    const int rectangle = share(recipe.gems - together, recipe.balance, 1);
    return {recipe.gems - together - rectangle, rectangle, together};
}

coop::Cells sitesFor(coop::Collector collector, const coop::Areas& areas, const coop::Cells& open) {
    constexpr double kMargin = 1.5;
    const coop::Cells own = areas.areaOf(collector);
    const coop::Cells others = collector == coop::Collector::Together
                                   ? areas.circle | areas.rectangle
                                   : (collector == coop::Collector::Circle ? areas.rectangle : areas.circle);
    return own.without(own.without(open)).without(others.grown(kMargin));
}

Level withGems(Level level, Quota quota, const coop::Areas& areas, const coop::Cells& open, SeededRandom& random) {
    int missing = quota.circle + quota.rectangle + quota.together;
    for (const Vec2 gem : gemsOf(level)) {
        --missing;
        if (const coop::Collector collector = areas.collectorAt(coop::Cell::at(gem));
            std::ranges::count(kOwners, collector) > 0)
            --quota[collector];
    }
    IdMaker ids(level);
    const auto add = [&](const std::vector<coop::Cell>& sites) {
        const std::optional<Vec2> centre = loneliest(level, sites, random);
        if (centre) level.entities.push_back({ids.fresh("gem"), EntityKind::Gem, centre->x, centre->y - kGemRadius});
        missing -= centre ? 1 : 0;
        return centre.has_value();
    };
    std::array<std::vector<coop::Cell>, kOwners.size()> sites;
    for (std::size_t i = 0; i < sites.size(); ++i) sites.at(i) = sitesFor(kOwners.at(i), areas, open).list();
    // In turns, so that each area has one before any has two.
    for (int turn = 0; turn < static_cast<int>(kMostGems); ++turn) {
        for (std::size_t i = 0; i < sites.size(); ++i) {
            if (missing > 0 && turn < quota[kOwners.at(i)]) add(sites.at(i));
        }
    }
    const coop::Cells any = areas.assisted | areas.circle | areas.rectangle;
    for (const std::vector<coop::Cell> rest = any.without(any.without(open)).list(); missing > 0;) {
        if (!add(rest)) break;
    }
    return level;
}

}  // namespace foothold
