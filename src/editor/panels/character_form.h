// The Character tab.
#pragma once

#include "editor/document/document.h"

class QWidget;

namespace foothold::editor {

/// Edits the character: by preset, by the shape of its jump, which is drawn, or number by number.
QWidget* makeCharacterForm(Document& document);

}  // namespace foothold::editor
