// The icons of tools and lists.
#pragma once

#include <QIcon>

#include "level/level.h"

namespace foothold::editor {

// Icons are painted with the canvas's own art, so a tool looks like what it makes.

QIcon platformIcon(PlatformKind kind, Stops blocks = Stops::Both);
QIcon selectIcon();
QIcon brushIcon();
QIcon eraserIcon();
QIcon whyIcon();
QIcon eyeIcon(bool open);
QIcon lockIcon(bool shut);
QIcon problemIcon(bool serious);
QIcon startIcon();
QIcon goalIcon();
QIcon entityIcon(Entity entity);
QIcon playIcon(bool playing);

}  // namespace foothold::editor
