// Things placed at a point: enemies, coins, checkpoints, power-ups and gems.
#pragma once

#include <optional>

#include "level/character.h"
#include "level/platform.h"

namespace foothold {

enum class EntityKind { Checkpoint, Coin, Enemy, SpikyEnemy, ShootingEnemy, PowerUp, Gem, Circle, Rectangle };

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
    Axis axis = Axis::Horizontal;
    double back = 0;
    double forward = 0;
    double speed = 2;

    double range = 8;
    double shotInterval = 1.8;
    double shotSpeed = 7;

    ShootingMode grants = ShootingMode::Bouncing;

    bool hidden = false;
    bool locked = false;

    friend bool operator==(const Entity&, const Entity&) = default;
    bool patrols() const { return kind == EntityKind::Enemy || kind == EntityKind::SpikyEnemy; }
    bool shoots() const { return kind == EntityKind::ShootingEnemy; }
    bool isEnemy() const { return patrols() || shoots(); }
    /// A gem, the circle or the rectangle, which only a co-op level holds.
    bool isFromFriends() const { return kind >= EntityKind::Gem; }
};

const Parameters<Entity>& entityParameters();

/// The first rule that the entity breaks.
std::optional<Violation> check(const Entity& entity);

/// The tile that it is drawn in, where it is placed; two for a checkpoint.
Rect boundsOf(const Entity& entity);

/// The box that the character touches to pick it up or be hurt by it.
Rect hitBoxOf(const Entity& entity);

/// All that this box covers at any time.
Rect sweptHitBoxOf(const Entity& entity);

}  // namespace foothold
