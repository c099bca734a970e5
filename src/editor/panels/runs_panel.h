// The Runs tab.
#pragma once

#include <QWidget>

namespace foothold::editor {

class Workspace;

/// The runs played, with buttons to replay, save, export and clear them.
QWidget* makeRunsPanel(Workspace& workspace);

}  // namespace foothold::editor
