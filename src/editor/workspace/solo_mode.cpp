#include "editor/workspace/solo_mode.h"

#include "editor/analysis/summary.h"
#include "editor/canvas/canvas.h"
#include "editor/canvas/icons.h"
#include "editor/common/text.h"
#include "editor/document/files.h"
#include "editor/overlays/image_export.h"
#include "editor/play/play_controller.h"
#include "editor/tools/marker_tool.h"
#include "editor/tools/why_tool.h"
#include "formats/text/wording.h"
#include "report/validation_report.h"

namespace foothold::editor {
namespace {

/// The pointer is on an arc within this many pixels.
constexpr double kArcSlack = 6;

bool differsOnlyInCharacter(const Level& a, const Level& b) {
    return std::tie(a.world, a.start, a.goal, a.platforms, a.entities) ==
           std::tie(b.world, b.start, b.goal, b.platforms, b.entities);
}

}  // namespace

SoloMode::SoloMode(const ModeContext& context)
    : LevelMode(context),
      names_(context.document.level()),
      guide_(context.document, analyzer_, context.settings),
      fixFinder_(context.document),
      trails_(context.play.runHistory()) {
    addTools();
    connect(&context.document, &Document::selectionChanged, this, &SoloMode::showSelection);
    connect(&guide_, &ReachGuide::changed, this, &SoloMode::redraw);
    connect(&fixFinder_, &FixFinder::changed, this, &SoloMode::redraw);
    connect(&fixFinder_, &FixFinder::redrawn, this, &SoloMode::redraw);
    connect(&analyzer_, &Analyzer::updated, this, &SoloMode::onAnalysisView);
    connect(&analyzer_, &Analyzer::previewed, this, [this] {
        overlay_.setPreview(analyzer_.preview());
        redraw();
    });
    connect(&analyzer_, &Analyzer::failed, this, &SoloMode::failed);
    connect(&context.canvas, &Canvas::pointerMoved, this, [this, &canvas = context.canvas](std::optional<Vec2> point) {
        overlay_.setPointer(point, kArcSlack / canvas.sheet().pixelsPerTile());
    });
    connect(&context.play, &PlayController::ghostChanged, this, &SoloMode::layersChanged);
    connect(&context.play.runHistory(), &RunHistory::changed, this, &SoloMode::refreshTrails);
    connect(&validator_, &Validator::changed, this, [this] {
        overlay_.setValidationResult(validator_.validationResult());
        redraw();
    });
    connect(&validator_, &Validator::finished, this, &SoloMode::onValidated);
}

void SoloMode::addTools() {
    Document& document = context().document;
    const auto addPlatform = [&](PlatformKind kind, const QString& name, Qt::Key key, const QString& what) {
        addPlatformTool(guide_, {{}, kind}, name, key, drawingHelp(what));
    };
    auto why = std::make_unique<WhyTool>(document, analyzer_, overlay_, context().settings);
    connect(why.get(), &WhyTool::changed, this, &SoloMode::redraw);
    connect(why.get(), &WhyTool::announced, this, &SoloMode::announced);

    addSelectTool(guide_);
    addTool({std::move(why), whyIcon(), tr("Why not?"), Qt::Key_Q,
             tr("Click two surfaces to see why the jump between them fails.")});
    addTileTools();
    addPlatform(PlatformKind::Floating, tr("Floating"), Qt::Key_1, tr("a solid platform"));
    addPlatform(PlatformKind::Grounded, tr("Grounded"), Qt::Key_2, tr("ground that reaches all the way down"));
    addPlatform(PlatformKind::OneWay, tr("One-way"), Qt::Key_3, tr("a platform that is solid only from above"));
    addPlatform(PlatformKind::Moving, tr("Moving"), Qt::Key_4, tr("a platform that goes back and forth"));
    addPlatform(PlatformKind::Fading, tr("Fading"), Qt::Key_5, tr("a platform that fades once it is stood on"));
    addPlatform(PlatformKind::Spiked, tr("Spiked"), Qt::Key_6, tr("spikes, which hurt at any touch"));
    addPlatform(PlatformKind::Ladder, tr("Ladder"), Qt::Key_7, tr("a ladder, whose top can be stood on"));
    addPlatform(PlatformKind::Spring, tr("Spring"), Qt::Key_8, tr("a spring, which throws up whoever lands on it"));
    addPlatform(PlatformKind::Step, tr("Step"), Qt::Key_9,
                tr("a step, which is walked onto from up to half a tile below"));
    addTool({std::make_unique<MarkerTool>(document, Landmark::Start), startIcon(), tr("Start"), Qt::Key_S,
             tr("Click where play begins.")});
    addTool({std::make_unique<MarkerTool>(document, Landmark::Goal), goalIcon(), tr("Goal"), Qt::Key_G,
             tr("Click inside a platform to make it the goal, or anywhere else for a goal zone.")});
    addEntityTool({{}, EntityKind::Checkpoint}, tr("Checkpoint"), Qt::Key_C, tr("a checkpoint"));
    addEntityTool({{}, EntityKind::Coin}, tr("Coin"), Qt::Key_O, tr("a coin"));
    addEntityTool({{}, EntityKind::PowerUp}, tr("Power-up"), Qt::Key_P, tr("a power-up that gives fireballs"));
    addEntityTool({{}, EntityKind::Enemy}, tr("Enemy"), Qt::Key_N, tr("an enemy that patrols, and can be stomped"));
    addEntityTool({{}, EntityKind::SpikyEnemy}, tr("Spiky"), Qt::Key_Y,
                  tr("an enemy that patrols, and cannot be stomped"));
    addEntityTool({{}, EntityKind::ShootingEnemy}, tr("Shooter"), Qt::Key_U, tr("an enemy that shoots on sight"));
    addEntityTool({.id = {}, .kind = EntityKind::Enemy, .movement = Movement::Walk}, tr("Walker"), Qt::Key_W,
                  tr("an enemy that walks toward the player, turns at walls and falls off ledges"));
    addEntityTool({.id = {}, .kind = EntityKind::Enemy, .axis = Axis::Vertical, .back = 1.5, .forward = 1.5},
                  tr("Flier"), Qt::Key_I, tr("an enemy that flies up and down"));
    addEntityTool({.id = {}, .kind = EntityKind::Plant, .height = 1}, tr("Plant"), Qt::Key_L,
                  tr("a plant that rises out of a pipe or the ground"));
    addEntityTool({.id = {}, .kind = EntityKind::Cannon, .shotInterval = 3}, tr("Cannon"), Qt::Key_K,
                  tr("a cannon, whose balls can be stomped"));
    addEntityTool({.id = {}, .kind = EntityKind::Hazard, .width = 1, .height = 1, .offTime = 1.5}, tr("Hazard"),
                  Qt::Key_Z, tr("a hazard that switches on and off, and can be made to move"));
}

bool SoloMode::offers(Feature feature) const {
    return feature != Feature::CoopParameters && feature != Feature::FriendsExport;
}

Rect SoloMode::framingOf(const Level& level) const {
    return boundsOf(level);
}

void SoloMode::reset() {
    edgeChanges_.clear();
    names_.setLevel(context().document.level());
    overlay_.setFocus(std::nullopt);
    validator_.cancel();
    guide_.end();
    analyzer_.forget();
    pickLoggedDeaths();
}

void SoloMode::pickLoggedDeaths() {
    const Document& document = context().document;
    overlay_.setLoggedDeaths(deathLog_.deathsIn(pathOf(document.path()), document.level().name));
}

void SoloMode::showLoggedDeaths(LevelLog log) {
    deathLog_ = std::move(log);
    pickLoggedDeaths();
    OverlayChoice choice = overlay_.choice();
    choice.kind = OverlayKind::Deaths;
    setOverlay(choice);
    emit announced(tr("The log has %1 in this level.").arg(qt(counted(overlay_.loggedDeaths().size(), "death"))));
}

void SoloMode::analyse(std::shared_ptr<const Level> level) {
    const bool wasCurrent = analyzer_.current();
    const auto before = std::exchange(level_, std::move(level));
    validator_.cancel();
    analyzer_.submit(level_, context().settings);
    if (!context().canvas.dragging()) guide_.end();
    if (!differsOnlyInCharacter(*before, *level_)) {
        edgeChanges_.clear();
    } else if (wasCurrent) {
        edgeChanges_.begin(analyzer_.analysisView());
    }
}

void SoloMode::onSettingsChanged() {
    guide_.end();
    fixFinder_.clear();
    edgeChanges_.clear();
    validator_.cancel();
    analyzer_.submit(level_, context().settings);
}

void SoloMode::onAnalysisView() {
    overlay_.setAnalysisView(analyzer_.analysisView());
    overlay_.setPreview(analyzer_.preview());
    if (analyzer_.current()) edgeChanges_.compareWith(analyzer_.analysisView());
    refreshTrails();
    emit resultsChanged();
}

std::optional<Headline> SoloMode::headline() const {
    const std::shared_ptr<const AnalysisView>& view = analyzer_.analysisView();
    if (!view) return std::nullopt;
    return Headline{headlineOf(*view), view->graph->completable(), summaryOf(*view)};
}

bool SoloMode::upToDate() const {
    return analyzer_.upToDate();
}

void SoloMode::whenRated(std::function<void(const AnalysisView&)> act) {
    analyzer_.whenUpToDate([this, act = std::move(act)] { act(*analyzer_.analysisView()); });
}

void SoloMode::validate() {
    whenRated([this](const AnalysisView& view) {
        if (view.graph->proved) return validator_.start(view.analysis);
        emit announced(tr("The published graph has no witnesses to replay; switch off “Ignore obstacles”."));
    });
}

void SoloMode::onValidated() {
    const auto& [analysis, validation] = *validator_.validationResult();
    emit validated(validation.unconfirmed.empty() && (!validation.route || validation.routeConfirmed()),
                   qt(validationText(*analysis->graph, validation)));
}

void SoloMode::onPress(const Tool& tool) {
    const Arc* arc = tool.picksArcs() ? overlay_.hoveredArc() : nullptr;
    overlay_.setFocus(arc != nullptr ? std::optional(nameOf(*overlay_.analysisView()->graph, arc->move))
                                     : std::nullopt);
    watchFocus();
    if (arc != nullptr) emit arcPicked();
}

void SoloMode::onEscape() {
    context().play.dismissGhost();
    overlay_.setFocus(std::nullopt);
    fixFinder_.clear();
    edgeChanges_.clear();
}

std::vector<const Layer*> SoloMode::layers() const {
    std::vector<const Layer*> layers{&guide_, &names_};
    if (trailsShown_) layers.push_back(&trails_);
    layers.insert(layers.end(), {&overlayLayer_, &edgeChanges_, &fixFinder_, &guide_.caption()});
    if (const Ghost* ghost = context().play.ghost()) layers.push_back(ghost);
    return layers;
}

void SoloMode::whenDrawable(std::function<void()> act) {
    analyzer_.whenUpToDate(std::move(act));
}

void SoloMode::saveImage(const std::filesystem::path& path, const std::shared_ptr<const Art>& art) const {
    exportImage(path, context().document.level(), overlay_, art);
}

void SoloMode::play(std::optional<Vec2> from) {
    context().play.play(from, context().settings.ignoreHarm);
}

void SoloMode::setOverlay(const OverlayChoice& choice) {
    const bool wasArcs = overlay_.choice().kind == OverlayKind::Arcs;
    overlay_.setChoice(choice);
    // Boundary arcs show one pair only, which may be anywhere in a long level.
    const bool reveals =
        choice.kind == OverlayKind::Arcs && !wasArcs && overlay_.analysisView() != nullptr && !context().play.playing();
    const auto pair = reveals ? overlay_.pair() : std::nullopt;
    if (const Arc* arc = pair ? overlay_.analysisView()->arcBetween(*pair) : nullptr)
        context().canvas.reveal(arc->bounds);
    redraw();
    emit overlayChanged();
}

void SoloMode::focusOn(const EdgeName& edge) {
    OverlayChoice choice = overlay_.choice();
    if (choice.kind == OverlayKind::None || choice.kind == OverlayKind::Bounds) choice.kind = OverlayKind::Route;
    overlay_.setFocus(edge);
    setOverlay(choice);
    if (overlay_.focusedArc() != nullptr && !context().play.playing())
        context().canvas.reveal(overlay_.focusedArc()->bounds);
    watchFocus();
}

void SoloMode::watchFocus() {
    context().play.dismissGhost();
    if (const Arc* arc = overlay_.focusedArc()) context().play.watch(*overlay_.analysisView(), arc->move);
}

void SoloMode::showSelection() {
    const std::optional<ObjectRef> selection = context().document.soleSelection();
    overlay_.setSelection(selection && selection->kind == ObjectRef::Kind::Platform ? std::optional(selection->id)
                                                                                    : std::nullopt);
    redraw();
}

void SoloMode::showTrails(bool shown) {
    trailsShown_ = shown;
    emit layersChanged();
}

void SoloMode::refreshTrails() {
    trails_.refresh(analyzer_.analysisView(), context().document.level());
    redraw();
}

}  // namespace foothold::editor
