// Draws the chosen overlay of the jump graph.
#pragma once

#include "editor/canvas/sheet.h"
#include "editor/overlays/overlay_state.h"

namespace foothold::editor {

/// Draws the chosen overlay, always with its legend.
class GraphOverlay final : public Layer {
public:
    /// The state must outlive the overlay.
    explicit GraphOverlay(const OverlayState& state) : state_(&state) {}

    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    const OverlayState* state_;
};

}  // namespace foothold::editor
