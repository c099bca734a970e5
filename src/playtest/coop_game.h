// A co-op level played in Box2D.
#pragma once

#include <memory>
#include <optional>

#include "coop/flight.h"
#include "motion/rule.h"

namespace foothold {

/// What two players hold in one tick.
struct CoopButtons {
    ByFriend<Steer> steer{Steer::None, Steer::None};
    bool jump = false;     ///< The circle's.
    bool stretch = false;  ///< The rectangle grows taller.
    bool flatten = false;
};

/// A co-op level in Box2D. The characters steer only on the ground, where they brake if left alone. Either can stand
/// on the other. The rectangle stays upright, and hops onto a step that it is pushed against.
class CoopGame {
public:
    struct Figure {
        Vec2 foot;
        Vec2 velocity;
        double height = kSquare;  ///< Of the rectangle.
        double turn = 0;          ///< Of the circle, in radians.
        bool grounded = false;
    };
    using Starts = ByFriend<std::optional<coop::Takeoff>>;

    explicit CoopGame(const Level& level);
    /// With the characters that have a start, there.
    CoopGame(const Level& level, const Starts& starts);
    ~CoopGame();
    CoopGame(const CoopGame&) = delete;
    CoopGame& operator=(const CoopGame&) = delete;

    /// Does nothing once the game is over.
    void tick(const CoopButtons& buttons);

    const Level& level() const { return level_; }
    /// None for a character that is not in play.
    const std::optional<Figure>& figure(Friend who) const { return figures_[who]; }
    /// How far a platform is from where it was placed.
    Vec2 offsetOf(std::size_t platform) const { return offsets_[platform]; }
    coop::Gems collected() const { return collected_; }
    std::size_t gemCount() const { return arena_.gems.size(); }
    double seconds() const { return ticks_ / coop::kTickRate; }
    bool won() const;
    bool late() const { return !won() && level_.world.timeLimit() && seconds() >= level_.world.timeLimit(); }

private:
    class Stage;

    void moveElevators();
    void morph(double by);
    /// The height of a step that the rectangle is against and can get onto.
    std::optional<double> stepToward(double way) const;

    Level level_;
    coop::Arena arena_;  ///< With the elevators where they are now.
    std::unique_ptr<Stage> stage_;
    ByFriend<std::optional<Figure>> figures_;
    std::vector<Vec2> offsets_;
    std::vector<int> travelled_;  ///< The ticks that each elevator has run for.
    coop::Gems collected_ = 0;
    int ticks_ = 0;
    bool climbing_ = false;
};

}  // namespace foothold
