// An enemy that walks, falls and turns at walls.
#pragma once

#include <memory>

#include "motion/terrain.h"

namespace foothold {

/// It meets fixed platforms only, with a box half as wide as the one that hurts.
class Walker {
public:
    Walker(const Entity& entity, Steer way) : feet_{entity.x, entity.y}, way_(way) {}

    /// Plays one tick.
    void step(const Entity& entity, const Terrain& terrain);

    Vec2 feet() const { return feet_; }

private:
    struct Obstacle {
        Rect box;
        double lip = 0;
        bool oneWay = false;
    };
    /// All that it can meet while its feet are in `region`.
    struct Surroundings {
        Rect region;
        std::vector<Obstacle> obstacles;
    };

    void lookAround(const Entity& entity, const Terrain& terrain);
    bool mustTurn(const Entity& entity, double nextX) const;
    void moveUpright(const Entity& entity, double seconds);

    Vec2 feet_;
    Steer way_;
    double rise_ = 0;  ///< In tiles a second.
    bool grounded_ = false;
    std::shared_ptr<const Surroundings> around_;
};

}  // namespace foothold
