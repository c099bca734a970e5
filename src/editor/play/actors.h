// Paints the character and the projectiles in play.
#pragma once

#include "editor/canvas/sheet.h"
#include "playtest/session.h"

namespace foothold::editor {

// What moves in play. These paint in scene units, `blend` of the way through the last tick.

/// The character, with a pose that shows what it is doing.
void paintActor(QPainter& painter, const Character& character, const PlayState& state, Vec2 feet, Steer facing);

/// Fisher's shadow: on whatever is straight below, and fainter with height.
void paintShadow(QPainter& painter, const Terrain& terrain, const PlayState& state, Vec2 feet, double blend);

/// Shots, fireballs, and the glow of an enemy about to shoot.
void paintProjectiles(QPainter& painter, const Session& session, double blend);

}  // namespace foothold::editor
