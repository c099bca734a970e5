#include "playtest/coop_game.h"

#include <bit>

#include "playtest/box2d_warm_up.h"

namespace foothold {
namespace {

constexpr double kTick = 1 / coop::kTickRate;
/// The margin that Box2D keeps round a polygon.
constexpr double kMargin = b2_polygonRadius;
constexpr double kHopMargin = 0.2;
constexpr double kClimbSpeed = 1.5;
constexpr uint16 kEveryone = 0xFFFF;

uint16 bitOf(Friend who) {
    return who == Friend::Circle ? 2 : 4;
}
b2Vec2 toBox2d(Vec2 point) {
    return {static_cast<float>(point.x), static_cast<float>(point.y)};
}
Vec2 toTiles(b2Vec2 point) {
    return {point.x, point.y};
}

}  // namespace

/// The Box2D world, in tiles. A character's body has its origin at its foot, or for the circle at its centre.
class CoopGame::Stage {
public:
    explicit Stage(const Level& level) {
        warmUpBox2d();
        world_.SetAllowSleeping(false);
        for (const Rect& wall : fieldWalls()) addBox(wall, b2_staticBody, kEveryone);
        for (const Platform& platform : level.platforms) {
            const auto stopped =
                static_cast<uint16>((stops(platform, Friend::Circle) ? bitOf(Friend::Circle) : 0) |
                                    (stops(platform, Friend::Rectangle) ? bitOf(Friend::Rectangle) : 0));
            platforms_.push_back(addBox(boundsOf(platform, 0),
                                        platform.kind == PlatformKind::Moving ? b2_kinematicBody : b2_staticBody,
                                        stopped));
        }
    }

    void add(Friend who, const coop::Takeoff& start) {
        b2BodyDef definition;
        definition.type = b2_dynamicBody;
        definition.fixedRotation = true;
        definition.position = toBox2d(start.foot + originOf(who));
        definition.linearVelocity = toBox2d(start.velocity);
        actors_[who].body = world_.CreateBody(&definition);
        if (who == Friend::Rectangle) return reshape(start.height);
        b2CircleShape disc;
        disc.m_radius = static_cast<float>(kCircleRadius);
        attach(who, disc, 0.5F);
    }

    /// Its lower corners are cut, so that it slides over seams.
    void reshape(double height) {
        constexpr double kCut = 0.04;
        const double half = rectangleAt({}, height).right - kMargin;
        const std::array corners{toBox2d({kCut - half, 0}),
                                 toBox2d({half - kCut, 0}),
                                 toBox2d({half, kCut / 2}),
                                 toBox2d({half, height - 2 * kMargin}),
                                 toBox2d({-half, height - 2 * kMargin}),
                                 toBox2d({-half, kCut / 2})};
        b2PolygonShape shape;
        shape.Set(corners.data(), corners.size());
        b2Body& body = *actors_.rectangle.body;
        if (body.GetFixtureList() != nullptr) body.DestroyFixture(body.GetFixtureList());
        attach(Friend::Rectangle, shape, 1);
    }

    void shift(Friend who, Vec2 by) {
        actors_[who].body->SetTransform(actors_[who].body->GetPosition() + toBox2d(by), 0);
    }
    void setVelocity(Friend who, Vec2 velocity) { actors_[who].body->SetLinearVelocity(toBox2d(velocity)); }
    void setVelocity(std::size_t platform, Vec2 velocity) {
        platforms_[platform]->SetLinearVelocity(toBox2d(velocity));
    }
    bool circleRides() const {
        return actors_.circle.support != nullptr && actors_.circle.support == actors_.rectangle.body;
    }

    /// The sideways speed after a tick of steering on the ground, which carries the character along.
    double drive(Friend who, Steer steer) {
        Actor& actor = actors_[who];
        const double ground = actor.support->GetLinearVelocity().x;
        actor.own = actor.body->GetLinearVelocity().x - actor.groundSpeed.value_or(ground);
        const double change = coop::accelerationOf(who) * kTick;
        actor.own += std::clamp(static_cast<int>(steer) * kCoopTopSpeed - actor.own, -change, change);
        actor.groundSpeed = ground;
        return ground + actor.own;
    }

    void step() { world_.Step(static_cast<float>(kTick), 10, 6); }

    void read(Friend who, Figure& figure) {
        Actor& actor = actors_[who];
        const b2Body* before = std::exchange(actor.support, supportOf(*actor.body));
        if (actor.support != before) actor.groundSpeed.reset();
        figure.foot = toTiles(actor.body->GetPosition()) - originOf(who);
        figure.velocity = toTiles(actor.body->GetLinearVelocity());
        figure.grounded = actor.support != nullptr;
        figure.turn += actor.own * kTick / kCircleRadius;
    }

private:
    struct Actor {
        b2Body* body = nullptr;
        const b2Body* support = nullptr;
        std::optional<double> groundSpeed;  ///< Of the support, a tick ago.
        double own = 0;                     ///< Its speed over that.
    };

    static Vec2 originOf(Friend who) {
        return {0, who == Friend::Circle ? kCircleRadius + kMargin / 2 : 1.5 * kMargin};
    }

    static const b2Body* supportOf(const b2Body& body) {
        for (const b2ContactEdge* edge = body.GetContactList(); edge != nullptr; edge = edge->next) {
            if (!edge->contact->IsTouching()) continue;
            b2WorldManifold manifold;
            edge->contact->GetWorldManifold(&manifold);
            const float up = edge->contact->GetFixtureB()->GetBody() == &body ? manifold.normal.y : -manifold.normal.y;
            // A corner counts only where the circle has come to rest on it, as in a narrow gap.
            const bool holds = up > 0.999F || (up > 0.3F && body.GetLinearVelocity().LengthSquared() < 1e-4F);
            if (holds && body.GetLinearVelocity().y - edge->other->GetLinearVelocity().y < 1) return edge->other;
        }
        return nullptr;
    }

    b2Body* addBox(const Rect& box, b2BodyType type, uint16 stopped) {
        b2BodyDef definition;
        definition.type = type;
        b2Body* body = world_.CreateBody(&definition);
        b2PolygonShape shape;
        shape.SetAsBox(static_cast<float>(box.width() / 2), static_cast<float>(box.height() / 2), toBox2d(box.centre()),
                       0);
        b2FixtureDef fixture;
        fixture.shape = &shape;
        fixture.filter.maskBits = stopped;
        body->CreateFixture(&fixture);
        return body;
    }

    void attach(Friend who, const b2Shape& shape, float density) {
        b2FixtureDef fixture;
        fixture.shape = &shape;
        fixture.density = density;
        fixture.friction = 0;
        fixture.filter.categoryBits = bitOf(who);
        actors_[who].body->CreateFixture(&fixture);
    }

    b2World world_{{0, static_cast<float>(-kCoopGravity)}};
    ByFriend<Actor> actors_;
    std::vector<b2Body*> platforms_;
};

CoopGame::CoopGame(const Level& level)
    : CoopGame(level, {coop::startOf(level, Friend::Circle), coop::startOf(level, Friend::Rectangle)}) {}

CoopGame::CoopGame(const Level& level, const Starts& starts)
    : level_(level),
      arena_(level, -1),
      stage_(std::make_unique<Stage>(level)),
      offsets_(level.platforms.size()),
      travelled_(level.platforms.size()) {
    for (const Friend who : kFriends) {
        if (!starts[who]) continue;
        stage_->add(who, *starts[who]);
        figures_[who] = {starts[who]->foot, starts[who]->velocity, starts[who]->height};
    }
}

CoopGame::~CoopGame() = default;

bool CoopGame::won() const {
    return gemCount() > 0 && static_cast<std::size_t>(std::popcount(collected_)) == gemCount();
}

void CoopGame::moveElevators() {
    std::optional<Level> now;
    for (std::size_t i = 0; i < level_.platforms.size(); ++i) {
        const Platform& platform = level_.platforms[i];
        if (platform.kind != PlatformKind::Moving || std::popcount(collected_) < platform.gemsNeeded) continue;
        const double trips = ++travelled_[i] * kTick * platform.speed / (platform.back + platform.forward);
        const Vec2 next =
            tripOf(platform) * (platform.repeats ? 1 - std::abs(std::fmod(trips, 2) - 1) : std::min(trips, 1.0));
        stage_->setVelocity(i, (next - offsets_[i]) * coop::kTickRate);
        offsets_[i] = next;
        if (!now) now = level_;
        now->platforms[i].x += next.x;
        now->platforms[i].y += next.y;
    }
    if (now) arena_ = coop::Arena(*now, -1);
}

void CoopGame::morph(double by) {
    Figure& figure = figures_.rectangle.value();
    const double height = std::clamp(figure.height + by, kFlattest, kTallest);
    const double wider = rectangleAt({}, height).right - rectangleAt({}, figure.height).right;
    const Vec2 lift{0, height - figure.height};
    if (lift.y == 0 ||
        (stage_->circleRides() && lift.y > 0 && !arena_.fits(Friend::Circle, figures_.circle->foot + lift, 0)))
        return;
    // Against a wall it grows away from it.
    const double push = std::max(wider, 0.0) + 2 * coop::kClearance;
    for (const double side : {0.0, push, -push}) {
        if (!arena_.fits(Friend::Rectangle, figure.foot + Vec2{side, 0}, height)) continue;
        figure.height = height;
        stage_->shift(Friend::Rectangle, {side, 0});
        stage_->reshape(height);
        if (stage_->circleRides()) stage_->shift(Friend::Circle, lift);
        return;
    }
}

std::optional<double> CoopGame::stepToward(double way) const {
    const Figure& figure = figures_.rectangle.value();
    const Rect ahead = rectangleAt(figure.foot + Vec2{way * 0.05, 0}, figure.height).grown(0, -0.05);
    std::optional<double> top;
    for (const Rect& box : arena_.solids.rectangle) {
        if (box.overlaps(ahead)) top = std::max(box.top, top.value_or(box.top));
    }
    const bool low = top && *top - figure.foot.y <= kClimbShare * figure.height + coop::kClearance;
    return low && arena_.fits(Friend::Rectangle, {figure.foot.x + way * 0.1, *top}, figure.height)
               ? std::optional(*top - figure.foot.y)
               : std::nullopt;
}

void CoopGame::tick(const CoopButtons& buttons) {
    if (won() || late()) return;
    moveElevators();
    if (figures_.rectangle && buttons.stretch != buttons.flatten)
        morph((buttons.stretch ? 1 : -1) * kMorphSpeed * kTick);
    for (const Friend who : {Friend::Rectangle, Friend::Circle}) {
        if (!figures_[who]) continue;
        const double way = static_cast<int>(buttons.steer[who]);
        const bool grounded = figures_[who]->grounded;
        Vec2 velocity = figures_[who]->velocity;
        if (grounded) velocity.x = stage_->drive(who, buttons.steer[who]);
        if (who == Friend::Circle && grounded && buttons.jump) velocity.y = kCircleJumpSpeed;
        if (who == Friend::Rectangle) {
            const std::optional<double> step = grounded && way != 0 ? stepToward(way) : std::nullopt;
            if (step) velocity.y = std::sqrt(2 * kCoopGravity * (*step + kHopMargin));
            climbing_ = step || (climbing_ && !grounded);
            if (climbing_) velocity.x = way * kClimbSpeed;
        }
        stage_->setVelocity(who, velocity);
    }
    stage_->step();
    ++ticks_;
    for (const Friend who : kFriends) {
        if (!figures_[who]) continue;
        stage_->read(who, *figures_[who]);
        collected_ |= arena_.touched(who, figures_[who]->foot, figures_[who]->height);
    }
}

}  // namespace foothold
