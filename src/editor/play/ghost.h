// Shows a move or a route being performed.
#pragma once

#include <QObject>
#include <memory>

#include "editor/canvas/sheet.h"
#include "editor/play/bindings.h"
#include "editor/play/camera.h"
#include "editor/play/fixed_timestep.h"
#include "playtest/box2d_game.h"
#include "reach/graph/graph.h"

namespace foothold::editor {

/// Performs a witness or a whole route in Box2D, over the level being edited, with its buttons shown.
class Ghost final : public QObject, public Layer {
    Q_OBJECT

public:
    /// An edge is shown a few times. A route is shown once, and the view follows it.
    enum class Show { Edge, Route };

    Ghost(std::shared_ptr<const Graph> graph, Witness witness, Show show, Canvas& canvas);

    const PlayState& state() const { return game_.state(); }
    /// True while it waits after its last button.
    bool hasArrived() const { return tick_ >= std::ssize(witness_.buttons); }

    void tick();
    void paint(QPainter& painter, const Sheet& sheet) const override;

signals:
    void done();

private:
    void rewind();
    void showFrame(double seconds);
    Vec2 drawnPosition() const;
    void paintLivePlatforms(QPainter& painter, const Rect& visible) const;

    std::shared_ptr<const Graph> graph_;
    Witness witness_;
    Show show_;
    std::vector<Control> controls_;
    Canvas* canvas_;
    Box2dGame game_;
    Camera camera_;
    FixedTimestep timestep_;
    std::ptrdiff_t tick_ = 0;  ///< Below 0 while it waits to begin.
    int showings_ = 0;
    Buttons held_;
    Steer facing_ = Steer::Right;
    Vec2 previous_;
};

}  // namespace foothold::editor
