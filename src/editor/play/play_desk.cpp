#include "editor/play/play_desk.h"

#include "editor/canvas/level_scene.h"
#include "editor/text.h"
#include "playtest/route_bot.h"
#include "report/play_report.h"

namespace foothold::editor {
namespace {

Vec2 clearPlaceNear(const Level& level, Vec2 place) {
    const Terrain terrain(level);
    const World& world = level.world;
    place = {std::clamp(place.x, kCoordinate.min, kCoordinate.max),
             std::clamp(place.y, kCoordinate.min, kCoordinate.max)};
    if (world.hasRightWall) place.x = std::min(place.x, world.rightWall - terrain.halfWidth());
    if (world.hasLeftWall) place.x = std::max(place.x, world.leftWall + terrain.halfWidth());
    for (auto solid = terrain.obstacleAt(place, 0); solid && !terrain.solids()[*solid].isSideWall();
         solid = terrain.obstacleAt(place, 0))
        place.y = terrain.solids()[*solid].boxAt(0).top;
    return place;
}

}  // namespace

PlayDesk::PlayDesk(const Document& document, Canvas& canvas, LevelScene& scene)
    : document_(&document), canvas_(&canvas), scene_(&scene) {}

void PlayDesk::play(std::optional<Vec2> place, bool harmless) {
    const Level& level = document_->level();
    if (level.isCoop()) {
        coopPlay_ = std::make_unique<CoopPlay>(level, *canvas_, *scene_);
        if (place) emit announced(tr("A co-op level is played from where its characters are placed."));
        connect(coopPlay_.get(), &CoopPlay::stopRequested, this, &PlayDesk::stop, Qt::QueuedConnection);
        return emit playingChanged(true);
    }
    begin({harmless ? withoutHarm(level) : level,
           place ? clearPlaceNear(level, *place) : level.start.position(),
           {},
           {}});
}

void PlayDesk::replay(const Recording& recording) {
    if (!recording.buttons.empty()) begin(recording);
}

void PlayDesk::begin(Recording script) {
    stop();
    dismissGhost();
    played_ = document_->level();
    playtest_ = std::make_unique<Playtest>(std::move(script), bindings_, *canvas_, *scene_);
    connect(playtest_.get(), &Playtest::stopRequested, this, &PlayDesk::stop, Qt::QueuedConnection);
    connect(playtest_.get(), &Playtest::runEnded, this, [this](const RunLog& log) {
        book_.add(log);
        emit announced(tr("Run %1: %2.").arg(book_.runs().size()).arg(qt(scoreText(log.score))));
    });
    emit playingChanged(true);
}

void PlayDesk::stop() {
    if (!playing()) return;
    if (playtest_) playtest_->endRun();
    playtest_.reset();
    coopPlay_.reset();
    scene_->show(document_->level());
    emit playingChanged(false);
}

void PlayDesk::setBindings(const Bindings& bindings) {
    bindings_ = bindings;
    bindings_.save();
    if (playtest_) playtest_->setBindings(bindings_);
}

void PlayDesk::onLevelChanged() {
    dismissGhost();
    if (!playtest_) return stop();
    const Level& level = document_->level();
    played_.character = level.character;
    if (played_ != level || playtest_->replays()) return stop();
    playtest_->setCharacter(level.character);
}

void PlayDesk::watch(const Insight& insight, MoveIndex move) {
    if (insight.graph->proved && !playtest_) summon(insight.graph, insight.graph->witnessOf(move), Ghost::Show::Edge);
}

void PlayDesk::watchRoute(const Insight& insight) {
    if (!insight.graph->proved)
        return emit announced(tr("The published graph has no witnesses to play; switch off “Ignore obstacles”."));
    if (insight.route.empty()) return emit announced(tr("There is no route to play."));
    stop();
    dismissGhost();
    pilot_.start(
        [graph = insight.graph, route = insight.route](const std::stop_token&) { return playRoute(*graph, route); },
        [this, graph = insight.graph](const RouteRun& run) {
            summon(graph, {startOf(*graph->terrain), run.buttons}, Ghost::Show::Route);
            touring_ = !run.failedAt;
            emit announced(run.failedAt
                               ? tr("The ghost finds no way to make %1 → %2, and stops before it.")
                                     .arg(qt(originName(*graph, *run.failedAt)), qt(targetName(*graph, *run.failedAt)))
                               : tr("The ghost plays the route in Box2D. Enemies do not see it. Esc stops it."));
        });
}

void PlayDesk::summon(std::shared_ptr<const Graph> graph, Witness witness, Ghost::Show show) {
    dismissGhost();
    ghost_ = std::make_unique<Ghost>(std::move(graph), std::move(witness), show, *canvas_);
    connect(
        ghost_.get(), &Ghost::done, this,
        [this, summons = summons_] {
            if (summons == summons_) dismissGhost();
        },
        Qt::QueuedConnection);
    emit ghostChanged();
}

void PlayDesk::dismissGhost() {
    ++summons_;
    pilot_.cancel();
    if (std::exchange(touring_, false)) emit announced({});
    if (!ghost_) return;
    ghost_.reset();
    emit ghostChanged();
}

}  // namespace foothold::editor
