#pragma once

#include <QWidget>

namespace foothold::editor {

class Files;
class Workspace;

/// The order of collection with who gets each gem, the choice of overlay, and the other levels of the file.
QWidget* makeCoopPanel(Workspace& workspace, Files& files);

}  // namespace foothold::editor
