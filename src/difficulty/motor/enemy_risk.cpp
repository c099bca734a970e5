#include "difficulty/motor/enemy_risk.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace foothold {
namespace {

/// Enemies lower a chance; they never close a way.
constexpr double kWorstChance = 0.9;
/// A flight is tried at this many moments of a patrol.
constexpr int kPhases = 16;
/// Seconds from the press until a jump has cleared a shot.
constexpr double kDodgeTime = 0.1;
constexpr std::size_t kTicksBetweenShots = 3;

}  // namespace

EnemyRisk::EnemyRisk(const Graph& graph, const Player& player)
    : graph_(&graph), terrain_(graph.terrain.get()), player_(&player), enemies_(enemiesOf(*terrain_)) {
    std::vector<Rect> reaches;
    for (const Enemy& enemy : enemies_) {
        zones_.push_back(terrain_->blockedBy(sweptHitBoxOf(*enemy.entity)).grown(-kSkin, -kSkin));
        const double range = enemy.entity->shoots() ? enemy.entity->range : 0;
        reaches.push_back(zones_.back().grown(range, range));
        // The player hops it wherever on its patrol there is most room.
        const Rect placed = hitBoxOf(*enemy.entity);
        double botched = chanceToBotchHop(enemy, placed);
        if (enemy.track.moves() && enemy.track.axis == Axis::Horizontal) {
            for (const double end : {-enemy.entity->back, enemy.entity->forward})
                botched = std::min(botched, chanceToBotchHop(enemy, placed.moved({end, 0})));
        }
        botchedHops_.push_back(botched);
    }
    index_ = BoxIndex(reaches);
    std::vector<Rect> powerUps;
    for (const Entity& entity : terrain_->entities()) {
        if (entity.kind == EntityKind::PowerUp) powerUps.push_back(terrain_->blockedBy(hitBoxOf(entity)));
    }
    powerUps_ = BoxIndex(powerUps);
}

double EnemyRisk::chanceToMiss(double ticks) const {
    const MotionRule& rule = terrain_->rule();
    const double error = std::hypot(player_->timingError * rule.tickRate, player_->aimError / rule.topSpeed);
    if (ticks <= 0) return 1;
    return error > 0 ? std::erfc(ticks / 2 / error / std::numbers::sqrt2) : 0;
}

double EnemyRisk::chanceToBotchHop(const Enemy& enemy, const Rect& box) const {
    const MotionRule& rule = terrain_->rule();
    double headroom = kFar;
    for (const SolidIndex index :
         terrain_->near({box.left, box.top, box.right, box.top + graph_->tables->highestRise()})) {
        const Solid& solid = terrain_->solids()[index];
        const bool overhead = solid.box.bottom >= box.top && solid.box.left < box.right && solid.box.right > box.left;
        if (overhead && solid.solidity != Solidity::OneWay && !solid.track.moves())
            headroom = std::min(headroom, solid.box.bottom - terrain_->height() - box.bottom);
    }
    int clear = 0;
    Motion motion = onGround();
    for (double y = 0; y >= 0; motion.grounded = false) {
        advance(rule, motion, {Steer::None, false, true});
        y += motion.vy;
        if (y > headroom) motion.vy = 0;
        y = std::min(y, headroom);
        clear += y >= box.height() ? 1 : 0;
    }
    // Coming down on it is as good as clearing it, if it can be stomped.
    const double passing = (box.width() + 2 * terrain_->halfWidth()) / (rule.topSpeed + enemy.track.speed());
    return chanceToMiss(clear - (enemy.canBeStomped() ? 0 : passing));
}

std::optional<EnemyRisk::Walk> EnemyRisk::walkOf(MoveIndex index, const std::vector<Vec2>& arc) const {
    const Move& move = graph_->moves[index];
    const Stance& from = graph_->stances[move.from];
    if (!from.surface || graph_->surfaces[*from.surface].withinGoal) return std::nullopt;
    const Surface& surface = graph_->surfaces[*from.surface];
    const Vec2 launch = graph_->siteOf(move.from).scene.toWorld(move.witness().launch.x, move.witness().launch.y);
    const Vec2 takeoff = arc.empty() ? launch : arc.front();
    if (from.landing || terrain_->solids()[surface.ground].track.moves()) return Walk{{launch.x, takeoff.y}, takeoff};
    return Walk{{std::clamp(terrain_->start().x, surface.standLeft, surface.standRight), takeoff.y}, takeoff};
}

bool EnemyRisk::isArmed(const Rect& way) const {
    return terrain_->character().shootingMode != ShootingMode::None || !powerUps_.touching(way).empty();
}

double EnemyRisk::chanceOnWalk(std::size_t i, const Walk& walk) const {
    const Rect way = Rect::at(walk.from).united(Rect::at(walk.to));
    const Rect& zone = zones_[i];
    if (!zone.touches(way)) return 0;
    const Enemy& enemy = enemies_[i];
    const bool mustPass = way.left <= zone.centre().x && zone.centre().x <= way.right;
    const bool staysLevel = !enemy.track.moves() || enemy.track.axis == Axis::Horizontal;
    // Otherwise it is in the way for only part of its patrol, and can be waited out.
    double inTheWay = mustPass ? 1 : zone.clipped(way).width() / zone.width();
    if (!staysLevel) inTheWay *= 1 - enemy.track.length / zone.height();
    const bool hops =
        mustPass && staysLevel && !isArmed(Rect::at(walk.from).united(Rect::at({zone.centre().x, walk.to.y})));
    return player_->enemyLapse * inTheWay + (1 - player_->enemyLapse) * (hops ? botchedHops_[i] : 0);
}

double EnemyRisk::chanceInFlight(std::size_t i, const std::vector<Vec2>& arc, bool mayWait) const {
    const auto near = [&](Vec2 feet) { return zones_[i].contains(feet); };
    // The take-off itself belongs to the walk.
    const auto first = std::find_if(std::find_if_not(arc.begin(), arc.end(), near), arc.end(), near);
    if (first == arc.end()) return 0;
    const Enemy& enemy = enemies_[i];
    const int phases = enemy.track.moves() ? kPhases : 1;
    const double step = enemy.track.period / static_cast<double>(phases);
    std::array<bool, kPhases> hits{};
    for (int phase = 0; phase < phases; ++phase) {
        EnemyContact clash = EnemyContact::None;
        for (auto feet = first; feet != arc.end() && clash == EnemyContact::None; ++feet) {
            if (near(*feet))
                clash = enemy.meet(*terrain_, feet[-1], *feet,
                                   static_cast<int>(phase * step) + static_cast<int>(feet - first));
        }
        hits.at(static_cast<std::size_t>(phase)) = clash == EnemyContact::Hit;
    }
    const double unsafe = static_cast<double>(std::count(hits.begin(), hits.end(), true)) / phases;
    if (unsafe == 0) return 0;
    int longest = 0;
    for (int phase = 0, run = 0; phase < 2 * phases; ++phase) {
        run = hits.at(static_cast<std::size_t>(phase % phases)) ? 0 : run + 1;
        longest = std::max(longest, run);
    }
    // A heedful player picks the moment, or else bends the jump round it.
    const double heedful = std::min(mayWait ? chanceToMiss(longest * step) : 1, unsafe * botchedHops_[i]);
    return player_->enemyLapse * unsafe + (1 - player_->enemyLapse) * heedful;
}

double EnemyRisk::chanceOfShot(const Enemy& enemy, const std::optional<Walk>& walk,
                               const std::vector<Vec2>& arc) const {
    const MotionRule& rule = terrain_->rule();
    std::vector<Vec2> path;
    if (walk) {
        const auto inRange = [&](double x) {
            return std::clamp(x, enemy.entity->x - enemy.entity->range, enemy.entity->x + enemy.entity->range);
        };
        const double from = inRange(walk->from.x);
        const double way = inRange(walk->to.x) - from;
        const auto ticks = static_cast<int>(std::abs(way) / rule.topSpeed);
        for (int tick = 0; tick < ticks; ++tick) path.push_back({from + way * tick / ticks, walk->to.y});
    }
    const std::size_t walked = path.size();
    path.insert(path.end(), arc.begin(), arc.end());

    double expected = 0;
    for (std::size_t fired = 0; fired < path.size(); fired += kTicksBetweenShots) {
        const std::optional<Vec2> velocity = enemy.aimAt(*terrain_, path[fired]);
        Vec2 shot = enemy.muzzle();
        for (std::size_t tick = fired + 1; velocity && tick < path.size(); ++tick, shot = shot + *velocity) {
            if (!strikes(shot, *velocity, bodyAt(terrain_->character(), path[tick]))) continue;
            // On the ground it can be jumped, in the time that its warning and its flight leave.
            const double spare =
                static_cast<double>(tick - fired) + (kWindUp - player_->reactionTime - kDodgeTime) * rule.tickRate;
            const double undodged = player_->enemyLapse + (1 - player_->enemyLapse) * chanceToMiss(spare);
            expected +=
                (tick < walked ? undodged : 1) * kTicksBetweenShots / (enemy.entity->shotInterval * rule.tickRate);
            break;
        }
    }
    return -std::expm1(-expected);
}

void EnemyRisk::addTo(MoveIndex move, Rating& rating) const {
    if (enemies_.empty()) return;
    if (graph_->moves[move].from == Graph::kStart) {
        for (const std::size_t i : index_.touching(Rect::at(terrain_->start()))) {
            const Entity& entity = *enemies_[i].entity;
            if (terrain_->overlaps(terrain_->start(), hitBoxOf(entity)))
                rating.addThreat(*terrain_, entity, kWorstChance, terrain_->start());
        }
    }
    const std::vector<Vec2> arc = rating.arc.points();
    const std::optional<Walk> walk = walkOf(move, arc);
    if (!walk && arc.empty()) return;
    Rect bounds = walk ? Rect::at(walk->from).united(Rect::at(walk->to)) : Rect::at(arc.front());
    for (const Vec2 feet : arc) bounds = bounds.united(Rect::at(feet));
    const Stance& from = graph_->stances[graph_->moves[move].from];
    for (const std::size_t i : index_.touching(bounds)) {
        const Entity& entity = *enemies_[i].entity;
        const double spared = (1 - (walk ? chanceOnWalk(i, *walk) : 0)) *
                              (1 - chanceInFlight(i, arc, from.surface && !from.landing)) *
                              (1 - (entity.shoots() ? chanceOfShot(enemies_[i], walk, arc) : 0));
        rating.addThreat(*terrain_, entity, std::min(1 - spared, kWorstChance), {entity.x, entity.y});
    }
}

}  // namespace foothold
