// Paints platforms, entities and characters.
#pragma once

#include "editor/canvas/sheet.h"
#include "level/coop.h"

namespace foothold::editor {

// These paint in scene units. `visible` bounds the detail drawn on something large.

void paintPlatform(QPainter& painter, const Platform& platform, const QRectF& box, const QRectF& visible);
/// The way that a moving platform travels.
void paintTrack(QPainter& painter, const QRectF& box, const QRectF& swept);
/// `lit` is for the checkpoint in use.
void paintEntity(QPainter& painter, const Entity& entity, bool lit = false);
/// A plant that has risen this many tiles.
void paintPlant(QPainter& painter, const Entity& plant, double risen);
/// A cannon's ball.
void paintBall(QPainter& painter, const QRectF& box);
/// The way that an enemy patrols.
void paintPatrol(QPainter& painter, const Entity& entity);
/// `facing` is -1, 0 or 1.
void paintCharacter(QPainter& painter, const QRectF& body, double facing, bool hurt = false);
void paintGoal(QPainter& painter, GoalKind kind, const QRectF& box);
/// The circle or the rectangle of a co-op level. `turn` is how far the circle has rolled, in radians.
void paintFriend(QPainter& painter, Friend who, const QRectF& body, double turn = 0);

}  // namespace foothold::editor
