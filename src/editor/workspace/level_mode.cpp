#include "editor/workspace/level_mode.h"

#include "editor/canvas/canvas.h"
#include "editor/canvas/icons.h"
#include "editor/tools/marker_tool.h"
#include "editor/tools/platform_tool.h"
#include "editor/tools/select_tool.h"
#include "editor/tools/tile_tool.h"

namespace foothold::editor {

void LevelMode::redraw() const {
    context_.canvas.viewport()->update();
}

void LevelMode::addSelectTool(PlacementGuide& guide) {
    addTool({std::make_unique<SelectTool>(context_.document, guide), selectIcon(), tr("Select"), Qt::Key_V,
             tr("Click or drag a box to select; Shift adds. Drag to move, or drag a handle. Ctrl suspends snapping.")});
}

void LevelMode::addTileTools() {
    addTool({std::make_unique<TileTool>(context_.document, &context_.brush), brushIcon(), tr("Brush"), Qt::Key_B,
             tr("Drag to paint tiles. Shift fills a box.")});
    addTool({std::make_unique<TileTool>(context_.document, nullptr), eraserIcon(), tr("Eraser"), Qt::Key_E,
             tr("Drag to rub out tiles and entities. Shift clears a box.")});
}

void LevelMode::addPlatformTool(PlacementGuide& guide, const Platform& model, const QString& name, Qt::Key key,
                                const QString& help) {
    addTool({std::make_unique<PlatformTool>(context_.document, guide, model), platformIcon(model.kind, model.blocks),
             name, key, help});
}

void LevelMode::addEntityTool(const Entity& pattern, const QString& name, Qt::Key key, const QString& what) {
    addTool({std::make_unique<MarkerTool>(context_.document, pattern), entityIcon(pattern), name, key,
             tr("Click to add %1.").arg(what)});
}

QString LevelMode::drawingHelp(const QString& what) {
    return tr("Drag to draw %1. Ctrl suspends snapping.").arg(what);
}

}  // namespace foothold::editor
