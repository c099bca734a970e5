// The panel that lists a co-op level's gems.
#pragma once

#include <QWidget>

namespace foothold::editor {

class CoopMode;
class Document;
class Files;

/// The order of collection with who gets each gem, the choice of overlay, and the other levels of the file.
QWidget* makeCoopPanel(CoopMode& mode, Document& document, Files& files);

}  // namespace foothold::editor
