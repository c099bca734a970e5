#include "playtest/coop_validation.h"

#include "base/digest.h"
#include "base/parallel.h"
#include "base/seeded_random.h"
#include "playtest/coop_game.h"

namespace foothold {
namespace {

using LedgePassage = std::pair<coop::LedgeIndex, coop::LedgeIndex>;

constexpr int kEpisodeTicks = 720;

CoopGame::Starts alone(Friend who, const coop::Takeoff& takeoff) {
    CoopGame::Starts starts;
    starts[who] = takeoff;
    return starts;
}

std::optional<coop::LedgeIndex> restingOn(const coop::Ledges& ledges, Friend who, const CoopGame::Figure& figure) {
    return figure.grounded && std::abs(figure.velocity.x) < 0.1 ? ledges.at(who, figure.foot, figure.height)
                                                                : std::nullopt;
}

std::optional<coop::LedgeIndex> replay(const Level& level, const coop::Ledges& ledges, Friend who,
                                       const coop::Leg& leg) {
    CoopGame game(level, alone(who, leg.takeoff));
    bool rebounds = leg.takeoff.rebounds;
    for (int tick = 0; tick < kEpisodeTicks; ++tick) {
        const CoopGame::Figure& figure = game.figure(who).value();
        const bool climbs =
            leg.kind == coop::LegKind::Climb && (!figure.grounded || figure.foot.y < leg.takeoff.foot.y + 0.02);
        if (const auto end = restingOn(ledges, who, figure); end && !climbs && !rebounds) return end;
        const double morph =
            figure.grounded ? 0 : (leg.takeoff.morphTo - figure.height) * coop::kTickRate / kMorphSpeed;
        CoopButtons buttons{
            .jump = figure.grounded && std::exchange(rebounds, false), .stretch = morph > 0.5, .flatten = morph < -0.5};
        if (climbs) buttons.steer[who] = leg.takeoff.velocity.x < 0 ? Steer::Left : Steer::Right;
        game.tick(buttons);
    }
    return std::nullopt;
}

void wander(const Level& level, const coop::Ledges& ledges, coop::LedgeIndex from, SeededRandom& random,
            std::set<LedgePassage>& passages) {
    const Friend who = ledges[from].who;
    const std::vector<coop::Spot>& spots = ledges[from].spots;
    const coop::Spot& spot = spots[static_cast<std::size_t>(random.whole(0, static_cast<int>(spots.size()) - 1))];
    CoopGame game(level, alone(who, {spot.foot, {}, spot.height, spot.height}));
    CoopButtons buttons;
    for (int tick = 0; tick < kEpisodeTicks; ++tick) {
        if (tick == 0 || random.chance(0.015F)) {
            buttons = {.stretch = random.chance(0.3F), .flatten = random.chance(0.3F)};
            buttons.steer[who] = random.chance(0.3F) ? Steer::None : (random.chance(0.5F) ? Steer::Left : Steer::Right);
        }
        buttons.jump = random.chance(0.01F);
        game.tick(buttons);
        const auto to = restingOn(ledges, who, game.figure(who).value());
        if (to && to != from) passages.emplace(std::exchange(from, *to), *to);
    }
}

bool leadsTo(coop::JumpGraph& graph, const LedgePassage& passage) {
    std::set seen{passage.first};
    for (std::vector open{passage.first}; !open.empty() && !seen.contains(passage.second);) {
        const coop::LedgeIndex from = open.back();
        open.pop_back();
        for (const coop::Leg& leg : graph.exitsOf(from).legs) {
            if (!graph.ledges()[leg.to].carrier && seen.insert(leg.to).second) open.push_back(leg.to);
        }
    }
    return seen.contains(passage.second);
}

}  // namespace

CoopValidation validate(const Level& level, const coop::Verdict& verdict, std::uint64_t seed, double seconds,
                        const std::stop_token& stop) {
    Level bare = level;
    bare.entities.clear();
    bare.world.resourceDepletes = false;
    coop::JumpGraph graph = *verdict.graph;
    SeededRandom random(seed);
    CoopValidation validation;
    std::set<LedgePassage> passages;
    for (const coop::LedgeIndex from : verdict.reached) {
        if (stop.stop_requested()) throw Cancelled();
        const coop::Ledge& ledge = graph.ledges()[from];
        if (ledge.lift) continue;
        for (const coop::Leg& leg : graph.exitsOf(from).legs) {
            if (leg.kind == coop::LegKind::Board) continue;
            ++validation.legs;
            validation.confirmed += replay(bare, graph.ledges(), ledge.who, leg) == leg.to ? 1U : 0U;
        }
        for (int episode = 0; !ledge.carrier && episode * kEpisodeTicks < seconds * coop::kTickRate; ++episode)
            wander(bare, graph.ledges(), from, random, passages);
    }
    validation.explored = passages.size();
    for (const LedgePassage& passage : passages) validation.missed += leadsTo(graph, passage) ? 0U : 1U;
    return validation;
}

}  // namespace foothold
