// Things placed at a point: enemies, coins, checkpoints, power-ups and gems.
#pragma once

#include <optional>

#include "level/character.h"
#include "level/platform.h"

namespace foothold {

enum class EntityKind {
    Checkpoint,
    Coin,
    Enemy,
    SpikyEnemy,
    ShootingEnemy,
    PowerUp,
    Plant,
    Cannon,
    Hazard,
    Gem,
    Circle,
    Rectangle
};

/// A patrol goes through anything, so it also serves for a flier. A walker falls, and turns at walls.
enum class Movement { Patrol, Walk };

struct EntityKindInfo {
    EntityKind kind;
    std::string_view key;     ///< Its name in files.
    std::string_view idStem;  ///< Of the ids that the editor makes up.
};

/// In the order of the enumeration.
inline constexpr std::array kEntityKinds{
    EntityKindInfo{EntityKind::Checkpoint, "checkpoint", "checkpoint"},
    EntityKindInfo{EntityKind::Coin, "coin", "coin"},
    EntityKindInfo{EntityKind::Enemy, "enemy", "enemy"},
    EntityKindInfo{EntityKind::SpikyEnemy, "spiky_enemy", "enemy"},
    EntityKindInfo{EntityKind::ShootingEnemy, "shooting_enemy", "shooter"},
    EntityKindInfo{EntityKind::PowerUp, "power_up", "power-up"},
    EntityKindInfo{EntityKind::Plant, "plant", "plant"},
    EntityKindInfo{EntityKind::Cannon, "cannon", "cannon"},
    EntityKindInfo{EntityKind::Hazard, "hazard", "hazard"},
    EntityKindInfo{EntityKind::Gem, "gem", "gem"},
    EntityKindInfo{EntityKind::Circle, "circle", "circle"},
    EntityKindInfo{EntityKind::Rectangle, "rectangle", "rectangle"},
};
static_assert(isInKindOrder(kEntityKinds));

inline const EntityKindInfo& infoOf(EntityKind kind) {
    return kEntityKinds.at(static_cast<std::size_t>(kind));
}

/// Something placed at a point. `entityParameters()` describes each field.
struct Entity {
    ObjectId id;
    EntityKind kind = EntityKind::Checkpoint;
    double x = 0;
    double y = 0;

    int damage = 25;
    double width = 0.7;
    double height = 0.65;
    Movement movement = Movement::Patrol;
    Axis axis = Axis::Horizontal;
    double back = 0;
    double forward = 0;
    double speed = 2;

    bool turnsAtLedges = false;
    double hop = 0;
    double wakeRange = 10;

    double pause = 1.5;
    double shyRange = 1.5;

    double onTime = 1.5;
    double offTime = 0;
    double phase = 0;

    double range = 8;
    double shotInterval = 1.8;
    double shotSpeed = 7;

    ShootingMode grants = ShootingMode::Bouncing;

    bool hidden = false;
    bool locked = false;

    friend bool operator==(const Entity&, const Entity&) = default;
    bool isCreature() const { return kind == EntityKind::Enemy || kind == EntityKind::SpikyEnemy; }
    bool walks() const { return isCreature() && movement == Movement::Walk; }
    bool patrols() const { return (isCreature() && !walks()) || kind == EntityKind::Hazard; }
    bool shoots() const { return kind == EntityKind::ShootingEnemy || kind == EntityKind::Cannon; }
    bool isEnemy() const { return walks() || patrols() || shoots() || kind == EntityKind::Plant; }
    /// A fireball kills it.
    bool burns() const { return isEnemy() && kind != EntityKind::Cannon && kind != EntityKind::Hazard; }
    /// A gem, the circle or the rectangle, which only a co-op level holds.
    bool isFromFriends() const { return kind >= EntityKind::Gem; }
};

const Parameters<Entity>& entityParameters();

/// The first rule that the entity breaks.
std::optional<Violation> check(const Entity& entity);

/// The tile that it is drawn in, where it is placed; more for a checkpoint or a large enemy.
Rect boundsOf(const Entity& entity);

/// The box that the character touches to pick it up or be hurt by it.
Rect hitBoxOf(const Entity& entity);

/// All that this box covers on its patrol.
Rect sweptHitBoxOf(const Entity& entity);

/// Where an enemy can be met: its patrol, the way of its shots, or as far as a walker is followed.
Rect reachOf(const Entity& entity);

}  // namespace foothold
