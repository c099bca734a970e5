#include "editor/play/play_controller.h"

#include "editor/canvas/level_scene.h"
#include "editor/common/text.h"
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

PlayController::PlayController(const Document& document, Canvas& canvas, LevelScene& scene)
    : document_(&document), canvas_(&canvas), scene_(&scene) {}

void PlayController::play(std::optional<Vec2> place, bool harmless) {
    const Level& level = document_->level();
    begin({harmless ? withoutHarm(level) : level,
           place ? clearPlaceNear(level, *place) : level.start.position(),
           {},
           {}});
}

void PlayController::playCoop() {
    coopPlaytest_ = std::make_unique<CoopPlaytest>(document_->level(), *canvas_, *scene_);
    connect(coopPlaytest_.get(), &CoopPlaytest::stopRequested, this, &PlayController::stop, Qt::QueuedConnection);
    emit playingChanged(true);
}

const Layer* PlayController::game() const {
    if (playtest_) return playtest_.get();
    return coopPlaytest_.get();
}

void PlayController::replay(const Recording& recording) {
    if (!recording.buttons.empty()) begin(recording);
}

void PlayController::begin(Recording script) {
    stop();
    dismissGhost();
    played_ = document_->level();
    playtest_ = std::make_unique<Playtest>(std::move(script), bindings_, *canvas_, *scene_);
    connect(playtest_.get(), &Playtest::stopRequested, this, &PlayController::stop, Qt::QueuedConnection);
    connect(playtest_.get(), &Playtest::runEnded, this, [this](const RunLog& log) {
        runHistory_.add(log);
        emit announced(tr("Run %1: %2.").arg(runHistory_.runs().size()).arg(qt(scoreText(log.score))));
    });
    emit playingChanged(true);
}

void PlayController::stop() {
    if (!playing()) return;
    if (playtest_) playtest_->endRun();
    playtest_.reset();
    coopPlaytest_.reset();
    scene_->show(document_->level());
    emit playingChanged(false);
}

void PlayController::setBindings(const Bindings& bindings) {
    bindings_ = bindings;
    bindings_.save();
    if (playtest_) playtest_->setBindings(bindings_);
}

void PlayController::onLevelChanged() {
    dismissGhost();
    if (!playtest_) return stop();
    const Level& level = document_->level();
    played_.character = level.character;
    if (played_ != level || playtest_->replays()) return stop();
    playtest_->setCharacter(level.character);
}

void PlayController::watch(const AnalysisView& analysisView, MoveIndex move) {
    if (analysisView.graph->proved && !playtest_)
        showGhost(analysisView.graph, analysisView.graph->witnessOf(move), Ghost::Show::Edge);
}

void PlayController::watchRoute(const AnalysisView& analysisView) {
    if (!analysisView.graph->proved)
        return emit announced(tr("The published graph has no witnesses to play; switch off “Ignore obstacles”."));
    if (analysisView.route.empty()) return emit announced(tr("There is no route to play."));
    stop();
    dismissGhost();
    routeTask_.start(
        [graph = analysisView.graph, route = analysisView.route](const std::stop_token&) {
            return playRoute(*graph, route);
        },
        [this, graph = analysisView.graph](const RouteRun& run) {
            showGhost(graph, {startOf(*graph->terrain), run.buttons}, Ghost::Show::Route);
            showsRoute_ = !run.failedAt;
            emit announced(run.failedAt
                               ? tr("The ghost finds no way to make %1 → %2, and stops before it.")
                                     .arg(qt(originName(*graph, *run.failedAt)), qt(targetName(*graph, *run.failedAt)))
                               : tr("The ghost plays the route in Box2D. Enemies do not see it. Esc stops it."));
        });
}

void PlayController::showGhost(std::shared_ptr<const Graph> graph, Witness witness, Ghost::Show show) {
    dismissGhost();
    ghost_ = std::make_unique<Ghost>(std::move(graph), std::move(witness), show, *canvas_);
    connect(
        ghost_.get(), &Ghost::done, this,
        [this, serial = ghostSerial_] {
            if (serial == ghostSerial_) dismissGhost();
        },
        Qt::QueuedConnection);
    emit ghostChanged();
}

void PlayController::dismissGhost() {
    ++ghostSerial_;
    routeTask_.cancel();
    if (std::exchange(showsRoute_, false)) emit announced({});
    if (!ghost_) return;
    ghost_.reset();
    emit ghostChanged();
}

}  // namespace foothold::editor
