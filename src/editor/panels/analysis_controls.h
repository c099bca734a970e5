// The controls that choose the overlay, the model and the player.
#pragma once

class QMenu;
class QToolBar;
class QWidget;

namespace foothold::editor {

class Workspace;

/// Adds the choice of overlay, with what that overlay needs, to the toolbar and the menu.
void addOverlayControls(QToolBar& bar, QMenu& menu, Workspace& workspace);

/// Adds the choice of model and of player.
void addModelControls(QToolBar& bar, Workspace& workspace);

/// A form for all the settings of the analysis, and for the player's parameters.
QWidget* makeSettingsForm(Workspace& workspace);

}  // namespace foothold::editor
