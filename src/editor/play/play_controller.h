// Starts and stops play, replays and ghosts.
#pragma once

#include <QObject>
#include <memory>

#include "editor/analysis/analysis_view.h"
#include "editor/common/background_task.h"
#include "editor/document/document.h"
#include "editor/document/run_history.h"
#include "editor/play/coop_playtest.h"
#include "editor/play/ghost.h"
#include "editor/play/playtest.h"

namespace foothold::editor {

/// All that goes on in Box2D on one canvas: play, replays and ghosts, one at a time. It keeps the runs.
class PlayController : public QObject {
    Q_OBJECT

public:
    PlayController(const Document& document, Canvas& canvas, LevelScene& scene);

    /// Null unless the user plays or a recording replays.
    Playtest* playtest() { return playtest_.get(); }
    /// Null unless a co-op level is played.
    CoopPlaytest* coopPlaytest() { return coopPlaytest_.get(); }
    /// Whichever of the two there is.
    const Layer* game() const;
    bool playing() const { return playtest_ || coopPlaytest_; }
    /// Null unless one is on show.
    Ghost* ghost() { return ghost_.get(); }
    RunHistory& runHistory() { return runHistory_; }
    const Bindings& bindings() const { return bindings_; }

    /// From the start or, lifted out of anything solid, from `place`.
    void play(std::optional<Vec2> place, bool harmless);
    void playCoop();
    void replay(const Recording& recording);
    void stop();

    /// Keeps the keys for later too.
    void setBindings(const Bindings& bindings);

    /// Play goes on through a change of the character alone, and ends at any other.
    void onLevelChanged();

    void watch(const AnalysisView& analysisView, MoveIndex move);
    /// The ghost sets off once the route's buttons are worked out, in the background.
    void watchRoute(const AnalysisView& analysisView);
    void dismissGhost();

signals:
    void playingChanged(bool playing);
    void ghostChanged();
    /// Something for the status bar.
    void announced(const QString& news);

private:
    void begin(Recording script);
    void showGhost(std::shared_ptr<const Graph> graph, Witness witness, Ghost::Show show);

    const Document* document_;
    Canvas* canvas_;
    LevelScene* scene_;
    Bindings bindings_ = Bindings::load();
    RunHistory runHistory_;
    Level played_;
    std::unique_ptr<Playtest> playtest_;
    std::unique_ptr<CoopPlaytest> coopPlaytest_;
    std::unique_ptr<Ghost> ghost_;
    int ghostSerial_ = 0;      ///< Counts up, so that one ghost's end does not dismiss the next.
    bool showsRoute_ = false;  ///< The status bar says that the ghost plays the route.
    BackgroundTask routeTask_;
};

}  // namespace foothold::editor
