#include "difficulty/motor/enemy_meetings.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/parallel.h"

namespace foothold {
namespace {

/// The slowest arrival goes at this share of top speed, its pauses included.
constexpr double kSlowestPace = 0.3;
/// Seconds, beyond half a jump, from which a player can act on an enemy.
constexpr double kForesight = 0.3;
/// A player who can wait for a window of this many seconds does not swerve.
constexpr double kEnoughWait = 0.6;

// In tiles.
/// A longer surface is walked in parts.
constexpr double kLongestWalk = 64;
/// An enemy this near to where a surface begins is met in landing on it.
constexpr double kLandingRoom = 1;
/// Enemies that are met within this are passed in one hop.
constexpr double kOneHop = 2.5;
/// After a meeting, the player is on guard for this far.
constexpr double kAlertFor = 10;
constexpr double kDeepestDodge = 8;
/// A landing is moved up to this far to avoid an enemy.
constexpr double kWidestSwerve = 3;
constexpr double kSwerveStep = 0.5;

/// A character who moves as told, and goes through all that it meets.
struct Ghost {
    EnemyGroup enemies;
    PlayState state;
    double lastMeetingX = kFar;

    bool isAlert() const { return std::abs(state.position.x - lastMeetingX) < kAlertFor; }
    Clash moveTo(Vec2 feet) {
        ++state.clock;
        return enemies.step(std::exchange(state.position, feet), state);
    }
    /// An enemy that it touches has been dealt with.
    Clash walkBy(double stride) {
        const Clash clash = moveTo(state.position + Vec2{stride, 0});
        if (clash.hitBy == nullptr) return clash;
        if (clash.cause == Death::Enemy) enemies.remove(*clash.hitBy);
        lastMeetingX = state.position.x;
        return clash;
    }
};

/// What is the same for the flights that take off from one tile in one direction.
using Takeoffs = std::map<std::tuple<double, double, Steer>, std::vector<Ghost>>;

class MeetingFinder {
public:
    explicit MeetingFinder(const Graph& graph) : graph_(graph), terrain_(*graph.terrain), rule_(terrain_.rule()) {
        std::vector<Rect> reaches;
        std::vector<Rect> powerUps;
        for (const Entity& entity : terrain_.entities()) {
            if (entity.kind == EntityKind::PowerUp) powerUps.push_back(terrain_.blockedBy(hitBoxOf(entity)));
            if (!entity.isEnemy()) continue;
            enemies_.push_back(&entity);
            reaches.push_back(terrain_.blockedBy(reachOf(entity)));
        }
        index_ = BoxIndex(reaches);
        powerUps_ = BoxIndex(powerUps);
    }

    std::vector<Encounter> encountersOn(const Surface& surface, Steer way) const {
        std::vector<Encounter> found;
        if (surface.withinGoal || terrain_.solids()[surface.ground].track.moves()) return found;
        const double sign = signOf(way);
        const double begin = beginningOf(surface, way) + sign * kLandingRoom;
        const double length = surface.standRight - surface.standLeft - kLandingRoom;
        for (int part = 0; part * kLongestWalk < length; ++part) {
            const Vec2 from{begin + sign * part * kLongestWalk, surface.y};
            const double distance = std::min(kLongestWalk, length - part * kLongestWalk);
            const Rect walk = Rect::at(from).united(Rect::at(from + Vec2{sign * distance, 0}));
            const std::vector<const Entity*> near = enemiesNear(walk);
            for (int arrival = 0; arrival < kArrivals && !near.empty(); ++arrival)
                walkThrough(surface, walk, way, arrival, approach(near, from, way, arrival), found);
        }
        std::ranges::stable_sort(found, {}, [&](const Encounter& e) { return e.place.x * sign; });
        return found;
    }

    Meetings onWalk(const Surface& surface, Steer way) const {
        Meetings meetings;
        for (const Encounter& e : encountersOn(surface, way)) {
            const bool armed =
                terrain_.character().shootingMode != ShootingMode::None ||
                !powerUps_.touching(Rect::at({beginningOf(surface, way), surface.y}).united(Rect::at(e.place))).empty();
            const bool burnt = armed && e.cause == Death::Enemy && e.enemy->burns();
            meetings.push_back({e.enemy, e.cause, e.place,
                                burnt ? kAmpleWindow : bestDodge(terrain_, *graph_.tables, e).window / rule_.tickRate,
                                e.alert});
        }
        return meetings;
    }

    Meetings inFlight(MoveIndex move, std::vector<Vec2> arc, Takeoffs& takeoffs) const {
        Meetings meetings;
        if (graph_.moves[move].from == Graph::kStart) addThoseOnTheStart(meetings);
        // What comes before the lift-off belongs to the walk.
        const auto lift =
            std::ranges::find_if(arc, [&](Vec2 feet) { return std::abs(feet.y - arc.front().y) > kSkin; });
        if (lift == arc.end()) return meetings;
        arc.erase(arc.begin(), lift - 1);
        Rect bounds = Rect::at(arc.front());
        for (const Vec2 feet : arc) bounds = bounds.united(Rect::at(feet));
        if (enemiesNear(bounds).empty()) return meetings;

        const Steer way = toward(arc.back().x - arc.front().x);
        const Vec2 tile{std::round(arc.front().x), arc.front().y};
        const auto [at, fresh] = takeoffs.try_emplace({tile.x, tile.y, way});
        if (fresh) at->second = ghostsAt(move, tile, way);
        for (const Ghost& arrived : at->second) {
            const double stray = kLongestWait + kWidestSwerve;
            Ghost ghost{arrived.enemies.within({bounds.left - stray, bounds.bottom - 1, bounds.right + stray, kFar}),
                        arrived.state};
            if (ghost.enemies.all().empty() && ghost.enemies.shots().empty()) continue;
            ghost.state.position = arc.front();
            std::optional<Meeting> meeting = firstHit(ghost, arc, 0);
            if (!meeting) continue;
            meeting->window = windowInFlight(move, ghost, arc);
            meeting->alert = arrived.isAlert();
            meetings.push_back(*meeting);
        }
        return meetings;
    }

private:
    static double beginningOf(const Surface& surface, Steer way) {
        return way == Steer::Right ? surface.standLeft : surface.standRight;
    }
    double paceOf(int arrival) const {
        return rule_.topSpeed * std::lerp(kSlowestPace, 1.0, (arrival + 0.5) / kArrivals);
    }
    int foresight() const { return graph_.tables->jumpTicks() / 2 + rule_.ticksIn(kForesight); }

    std::vector<const Entity*> enemiesNear(const Rect& feet) const {
        std::vector<const Entity*> near;
        for (const std::size_t i : index_.touching(feet)) near.push_back(enemies_[i]);
        return near;
    }

    /// A ghost far enough before `place` that nothing has noticed it. The arrivals pass the nearest enemy that has a
    /// cycle at evenly spread moments of it.
    Ghost approach(const std::vector<const Entity*>& near, Vec2 place, Steer way, int arrival) const {
        double notice = 0;
        const Entity* timed = nullptr;
        for (const Entity* enemy : near) {
            notice = std::max({notice, enemy->walks() ? enemy->wakeRange : 0, enemy->shoots() ? 2 * enemy->range : 0});
            if (periodOf(*enemy) > 0 &&
                (timed == nullptr || std::abs(enemy->x - place.x) < std::abs(timed->x - place.x)))
                timed = enemy;
        }
        const double stride = paceOf(arrival) * signOf(way);
        PlayState state;
        state.position = place - Vec2{stride * (std::ceil(notice / paceOf(arrival)) + foresight()), 0};
        if (timed != nullptr) {
            constexpr int kShuffle = 5;  // So that the moment does not go with the pace.
            const double period = periodOf(*timed) * rule_.tickRate;
            const double due =
                period * (arrival * kShuffle % kArrivals + 0.5) / kArrivals - (timed->x - state.position.x) / stride;
            state.clock = static_cast<int>(std::lround(due - period * std::floor(due / period)));
        }
        std::vector<Enemy> enemies;
        enemies.reserve(near.size());
        for (const Entity* enemy : near) enemies.push_back(enemyOf(terrain_, *enemy, state.clock));
        return {{terrain_, std::move(enemies)}, state};
    }

    void walkThrough(const Surface& surface, const Rect& walk, Steer way, int arrival, Ghost ghost,
                     std::vector<Encounter>& found) const {
        const double sign = signOf(way);
        const double stride = paceOf(arrival) * sign;
        const double end = way == Steer::Right ? walk.right : walk.left;
        Ghost earlier = ghost;
        std::optional<double> lastX;
        std::vector<const Entity*> met;
        while ((end - ghost.state.position.x) * sign > 0) {
            const Clash clash = ghost.walkBy(stride);
            const Vec2 place = ghost.state.position;
            if (clash.hitBy != nullptr && clash.cause == Death::Enemy) met.push_back(clash.hitBy);
            if (clash.hitBy == nullptr || !walk.contains(place) || (lastX && std::abs(place.x - *lastX) < kOneHop))
                continue;
            const bool alert = lastX && std::abs(place.x - *lastX) < kAlertFor;
            lastX = place.x;
            while (earlier.state.clock < ghost.state.clock - foresight()) earlier.walkBy(stride);
            Encounter encounter = encounterAt(surface, clash, place, way, arrival >= kArrivals / 2, earlier);
            encounter.alert = alert;
            // Those that came before have been paid for.
            for (const Entity* enemy : met) {
                if (enemy != clash.hitBy) encounter.enemies.remove(*enemy);
            }
            // One that is where the player would have to begin was met in landing.
            const auto blocksStart = [&](const Enemy& e) {
                return e.hurts && terrain_.overlaps(encounter.start.position, e.box());
            };
            if (std::ranges::none_of(encounter.enemies.all(), blocksStart)) found.push_back(std::move(encounter));
        }
    }

    Encounter encounterAt(const Surface& surface, const Clash& clash, Vec2 place, Steer way, bool run,
                          const Ghost& earlier) const {
        const double sign = signOf(way);
        const MotionTables& tables = *graph_.tables;
        const float speed = tables.runUp(run).back().speed;
        const int ticks = foresight();
        const double room = std::abs(place.x - beginningOf(surface, way)) - kRestMargin;
        const bool cramped = room < static_cast<double>(speed) * ticks;
        const double reach =
            static_cast<double>(rule_.topSpeed) * (ticks + 2 * tables.jumpTicks()) + clash.hitBy->width + kOneHop;
        const Rect region{place.x - reach, place.y - kDeepestDodge, place.x + reach,
                          place.y + 2 * tables.highestRise() + kDeepestDodge};

        Encounter encounter{clash.hitBy, clash.cause, place, way, run, earlier.state, earlier.enemies.within(region),
                            ticks};
        encounter.start.position = {place.x - sign * (cramped ? room : static_cast<double>(speed) * ticks), place.y};
        encounter.start.motion = onGround(cramped ? 0 : speed * signOf(way));
        if (cramped) encounter.setOffAt = std::max(ticks - tables.runUpTicks(run, static_cast<float>(room)), 0);
        const double past = place.x + sign * (clash.hitBy->width + 2 * terrain_.halfWidth());
        const double margin = std::min(terrain_.halfWidth(), (surface.standRight - surface.standLeft) / 4);
        encounter.pastX = std::clamp(past, surface.standLeft + margin, surface.standRight - margin);
        encounter.region = region;
        return encounter;
    }

    void addThoseOnTheStart(Meetings& meetings) const {
        for (const Entity* entity : enemiesNear(Rect::at(terrain_.start()))) {
            const Enemy enemy = enemyOf(terrain_, *entity, 0);
            if (enemy.hurts && terrain_.overlaps(terrain_.start(), enemy.box()))
                meetings.insert(meetings.end(), kArrivals, {entity, Death::Enemy, terrain_.start()});
        }
    }

    std::vector<Ghost> ghostsAt(MoveIndex move, Vec2 takeoff, Steer way) const {
        const StanceIndex from = graph_.moves[move].from;
        const double across = static_cast<double>(rule_.peakSpeed) * 2 * graph_.tables->jumpTicks() + kWidestSwerve;
        std::vector<const Entity*> near =
            enemiesNear(graph_.siteOf(from).region.clipped(Rect::at(takeoff).grown(2 * across, kFar)));
        // Nobody can be standing over a shy plant unless it is in.
        std::erase_if(near, [&](const Entity* e) {
            return e->kind == EntityKind::Plant && std::abs(e->x - takeoff.x) < e->shyRange &&
                   std::abs(e->y - takeoff.y) < kSkin;
        });
        std::vector<Ghost> ghosts;
        for (int arrival = 0; arrival < kArrivals; ++arrival) {
            Ghost ghost = approach(near, takeoff, way, arrival);
            const double stride = paceOf(arrival) * signOf(way);
            if (from == Graph::kStart) ghost = atTheStart(near, takeoff);
            while ((takeoff.x - ghost.state.position.x) / stride > 0.5) ghost.walkBy(stride);
            ghosts.push_back(std::move(ghost));
        }
        return ghosts;
    }

    Ghost atTheStart(const std::vector<const Entity*>& near, Vec2 feet) const {
        std::vector<Enemy> enemies;
        for (const Entity* enemy : near) {
            if (!terrain_.overlaps(terrain_.start(), hitBoxOf(*enemy))) enemies.push_back(enemyOf(terrain_, *enemy, 0));
        }
        PlayState state;
        state.position = feet;
        return {{terrain_, std::move(enemies)}, state};
    }

    /// With the landing moved sideways by `swerve`. A stomp ends the danger.
    static std::optional<Meeting> firstHit(Ghost ghost, const std::vector<Vec2>& arc, double swerve) {
        for (std::size_t tick = 1; tick < arc.size(); ++tick) {
            const double along = static_cast<double>(tick) / static_cast<double>(arc.size() - 1);
            const Clash clash = ghost.moveTo(arc[tick] + Vec2{swerve * along * along, 0});
            if (clash.hitBy != nullptr) return Meeting{clash.hitBy, clash.cause, ghost.state.position};
            if (clash.stomped > 0) break;
        }
        return std::nullopt;
    }

    /// The player waits for a better moment, or lands elsewhere on the target.
    double windowInFlight(MoveIndex move, const Ghost& ghost, const std::vector<Vec2>& arc) const {
        double window = 0;
        const Stance& from = graph_.stances[graph_.moves[move].from];
        if (from.surface && !from.landing) {
            const int step = std::max(1, rule_.ticksIn(kWaitStep));
            Ghost waiting = ghost;
            const auto works = [&](int) {
                for (int tick = 0; tick < step; ++tick) waiting.moveTo(arc.front());
                return !firstHit(waiting, arc, 0);
            };
            const int steps =
                longestRun(rule_.ticksIn(kLongestWait) / step, rule_.ticksIn(kAmpleWindow) / step, works).second;
            window = steps * step;
        }
        if (window < kEnoughWait * rule_.tickRate) {
            constexpr int kSteps = static_cast<int>(2 * kWidestSwerve / kSwerveStep) + 1;
            const Surface* target = graph_.targetOf(move);
            const auto works = [&](int i) {
                const double swerve = i * kSwerveStep - kWidestSwerve;
                const double x = arc.back().x + swerve;
                return (target == nullptr || (x >= target->swept.left && x <= target->swept.right)) &&
                       !firstHit(ghost, arc, swerve);
            };
            window = std::max(window, longestRun(kSteps, kSteps, works).second * kSwerveStep / rule_.topSpeed);
        }
        return window / rule_.tickRate;
    }

    const Graph& graph_;
    const Terrain& terrain_;
    const MotionRule& rule_;
    std::vector<const Entity*> enemies_;
    BoxIndex index_;
    BoxIndex powerUps_;
};

}  // namespace

LevelMeetings findMeetings(const Graph& graph, const Ratings& jumps, const std::stop_token& stop) {
    const MeetingFinder finder(graph);
    LevelMeetings all{Table<Surface, BothWays<Meetings>>(graph.surfaces.size()),
                      Table<Move, Meetings>(graph.moves.size())};
    forEachInParallel(2 * graph.surfaces.size(), stop, [&](std::size_t i) {
        const SurfaceIndex surface(i / 2);
        const Steer way = i % 2 == 0 ? Steer::Left : Steer::Right;
        all.walks[surface][way] = finder.onWalk(graph.surfaces[surface], way);
    });
    forEachInParallel(graph.stances.size(), stop, [&](std::size_t i) {
        Takeoffs takeoffs;
        for (const MoveIndex move : graph.stances[StanceIndex(i)].moves)
            all.flights[move] = finder.inFlight(move, jumps[move].arc.points(), takeoffs);
    });
    return all;
}

std::vector<Encounter> encountersOnFoot(const Graph& graph) {
    const MeetingFinder finder(graph);
    std::vector<Encounter> all;
    for (const Surface& surface : graph.surfaces) {
        for (const Steer way : {Steer::Left, Steer::Right})
            std::ranges::move(finder.encountersOn(surface, way), std::back_inserter(all));
    }
    return all;
}

}  // namespace foothold
