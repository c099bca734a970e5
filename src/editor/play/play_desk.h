#pragma once

#include <QObject>
#include <memory>

#include "editor/coop/coop_play.h"
#include "editor/document/document.h"
#include "editor/document/errand.h"
#include "editor/document/insight.h"
#include "editor/play/ghost.h"
#include "editor/play/playtest.h"
#include "editor/play/run_book.h"

namespace foothold::editor {

/// All that goes on in Box2D on one canvas: play, replays and ghosts, one at a time. It keeps the runs.
class PlayDesk : public QObject {
    Q_OBJECT

public:
    PlayDesk(const Document& document, Canvas& canvas, LevelScene& scene);

    /// Null unless the user plays or a recording replays.
    Playtest* playtest() { return playtest_.get(); }
    /// Null unless a co-op level is played.
    CoopPlay* coopPlay() { return coopPlay_.get(); }
    bool playing() const { return playtest_ || coopPlay_; }
    /// Null unless one is on show.
    Ghost* ghost() { return ghost_.get(); }
    RunBook& book() { return book_; }
    const Bindings& bindings() const { return bindings_; }

    /// From the start or, lifted out of anything solid, from `place`.
    void play(std::optional<Vec2> place, bool harmless);
    void replay(const Recording& recording);
    void stop();

    /// Keeps the keys for later too.
    void setBindings(const Bindings& bindings);

    /// Play goes on through a change of the character alone, and ends at any other.
    void onLevelChanged();

    void watch(const Insight& insight, MoveIndex move);
    /// The ghost sets off once the route's buttons are worked out, in the background.
    void watchRoute(const Insight& insight);
    void dismissGhost();

signals:
    void playingChanged(bool playing);
    void ghostChanged();
    /// Something for the status bar.
    void announced(const QString& news);

private:
    void begin(Recording script);
    void summon(std::shared_ptr<const Graph> graph, Witness witness, Ghost::Show show);

    const Document* document_;
    Canvas* canvas_;
    LevelScene* scene_;
    Bindings bindings_ = Bindings::load();
    RunBook book_;
    Level played_;
    std::unique_ptr<Playtest> playtest_;
    std::unique_ptr<CoopPlay> coopPlay_;
    std::unique_ptr<Ghost> ghost_;
    int summons_ = 0;       ///< Counts up, so that one ghost's end does not dismiss the next.
    bool touring_ = false;  ///< The status bar says that the ghost plays the route.
    Errand pilot_;
};

}  // namespace foothold::editor
