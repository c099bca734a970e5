// Paints health, time and key help in play.
#pragma once

#include "editor/canvas/sheet.h"
#include "editor/play/bindings.h"
#include "playtest/session.h"

namespace foothold::editor {

// These paint in pixels.

/// Health, the time or what is left of it, coins, fireballs and deaths.
void paintHud(QPainter& painter, const Sheet& sheet, const Session& session);

/// The keys that do something for this character in this level.
void paintKeyHelp(QPainter& painter, const Sheet& sheet, const Session& session, const Bindings& bindings);

/// The keys that restart, pause, slow and step.
void paintAidsHelp(QPainter& painter, const Sheet& sheet, const Bindings& bindings);

/// Large words over the game, with a smaller line under them.
void paintNotice(QPainter& painter, const Sheet& sheet, const QString& text, const QString& detail,
                 const QColor& colour);

/// A row of the buttons in `used`, lit where they are `held`.
void paintButtons(QPainter& painter, QPointF centre, const std::vector<Control>& used, Buttons held);

/// The controls that `buttons` ever hold, in their usual order.
std::vector<Control> controlsIn(const std::vector<Buttons>& buttons);

bool hasLadder(const Level& level);

}  // namespace foothold::editor
