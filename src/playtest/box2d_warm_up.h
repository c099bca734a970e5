// Makes Box2D safe to use from several threads.
#pragma once

#include <box2d/box2d.h>

namespace foothold {

/// Fills Box2D's table of contact types, which it otherwise does unguarded at the first contact on any thread.
inline void warmUpBox2d() {
    [[maybe_unused]] static const bool done = [] {
        b2World world({0, 0});
        b2CircleShape shape;
        shape.m_radius = 1;
        b2BodyDef definition;
        definition.type = b2_dynamicBody;
        for (int i = 0; i < 2; ++i) world.CreateBody(&definition)->CreateFixture(&shape, 1);
        world.Step(1, 1, 1);
        return true;
    }();
}

}  // namespace foothold
