#include "editor/workspace.h"

#include <QVBoxLayout>

#include "editor/canvas/canvas.h"
#include "editor/panels/verdict_bar.h"
#include "editor/text.h"

namespace foothold::editor {
namespace {

/// The pointer is on an arc within this many pixels.
constexpr double kArcSlack = 6;

bool differsOnlyInCharacter(const Level& a, const Level& b) {
    return std::tie(a.world, a.start, a.goal, a.platforms, a.entities) ==
           std::tie(b.world, b.start, b.goal, b.platforms, b.entities);
}

}  // namespace

Workspace::Workspace(QWidget* parent)
    : QWidget(parent),
      names_(document_.level()),
      canvas_(new Canvas(&scene_)),
      verdict_(new VerdictBar),
      desk_(std::make_unique<PlayDesk>(document_, *canvas_, scene_)),
      trails_(desk_->book()) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(verdict_);
    layout->addWidget(canvas_, 1);
    showLayers();
    setFocusProxy(canvas_);

    connect(&document_, &Document::changed, this, &Workspace::onLevelChanged);
    connect(&document_, &Document::selectionChanged, this, &Workspace::showSelection);
    connect(&document_, &Document::leaving, this, &Workspace::leavePage);
    connect(&document_, &Document::replaced, this, &Workspace::enterPage);
    connect(&document_, &Document::pagesChanged, this, [this] { scene_.showArt(art()); });
    const auto redraw = [this] { canvas_->viewport()->update(); };
    connect(&guide_, &ReachGuide::changed, this, redraw);
    connect(&fixer_, &Fixer::changed, this, redraw);
    connect(&fixer_, &Fixer::redrawn, this, redraw);
    connect(&analyzer_, &Analyzer::updated, this, &Workspace::onInsight);
    connect(&analyzer_, &Analyzer::previewed, this, [this] {
        overlay_.setPreview(analyzer_.preview());
        canvas_->viewport()->update();
    });
    connect(&analyzer_, &Analyzer::failed, verdict_, &VerdictBar::showFailure);
    connect(&coop_, &CoopDesk::failed, verdict_, &VerdictBar::showFailure);
    connect(&coop_, &CoopDesk::changed, this, &Workspace::showVerdict);
    connect(&coop_, &CoopDesk::changed, this, redraw);
    connect(canvas_, &Canvas::pointerMoved, this, [this](std::optional<Vec2> point) {
        if (point) cursor_ = point;
        overlay_.setPointer(point, kArcSlack / canvas_->sheet().pixelsPerTile());
    });
    connect(canvas_, &Canvas::pressed, this, &Workspace::onPress);
    connect(canvas_, &Canvas::escaped, this, &Workspace::onEscape);
    connect(desk_.get(), &PlayDesk::announced, this, &Workspace::announced);
    connect(desk_.get(), &PlayDesk::ghostChanged, this, &Workspace::showLayers);
    connect(desk_.get(), &PlayDesk::playingChanged, this, [this](bool playing) {
        canvas_->setTool(playing ? nullptr : tool_);
        showLayers();
    });
    connect(&desk_->book(), &RunBook::changed, this, &Workspace::refreshTrails);
    connect(&prover_, &Prover::changed, this, [this] {
        overlay_.setProof(prover_.proof());
        canvas_->viewport()->update();
    });
    enterPage();
    onLevelChanged();
}

Workspace::~Workspace() {
    desk_.reset();
    delete canvas_;  // Before the scene and the layers that it shows.
}

void Workspace::leavePage() {
    setFocus();  // This commits a value that is still being typed.
    canvas_->endDrag();
    desk_->stop();
    document_.page().runs = desk_->book().exchange({});
    document_.page().view = {canvas_->sheet().visible().centre(), canvas_->sheet().pixelsPerTile()};
}

void Workspace::enterPage() {
    Page& page = document_.page();
    cursor_.reset();
    waiting_.clear();
    edgeChanges_.clear();
    names_.setLevel(page.level);
    overlay_.setFocus(std::nullopt);
    analyzer_.forget();
    desk_->book().exchange(std::exchange(page.runs, {}));
    // No room is needed for arcs above a closed field.
    canvas_->frame(boundsOf(page.level).grown(0, page.level.isCoop() ? -2 : 0), page.level.start.position());
    if (page.view) canvas_->lookAt(page.view->first, page.view->second);
}

void Workspace::onPress() {
    const Arc* arc = tool_->picksArcs() ? overlay_.hoveredArc() : nullptr;
    overlay_.setFocus(arc != nullptr ? std::optional(nameOf(*overlay_.insight()->graph, arc->move)) : std::nullopt);
    watchFocus();
    if (arc != nullptr) emit arcPicked();
}

void Workspace::onEscape() {
    desk_->dismissGhost();
    overlay_.setFocus(std::nullopt);
    fixer_.clear();
    edgeChanges_.clear();
}

Vec2 Workspace::pointerPlace() const {
    const Rect seen = canvas_->sheet().visible();
    return cursor_ && seen.contains(*cursor_) ? *cursor_ : seen.centre();
}

void Workspace::setTool(Tool* tool) {
    tool_ = tool;
    if (!desk_->playing()) canvas_->setTool(tool);
    emit toolChanged();
}

void Workspace::setSettings(const Settings& settings) {
    if (std::exchange(settings_, settings) == settings) return;
    guide_.end();
    fixer_.clear();
    edgeChanges_.clear();
    reanalyse();
    emit settingsChanged();
}

void Workspace::setOverlay(const OverlayChoice& choice) {
    const bool wasArcs = overlay_.choice().kind == OverlayKind::Arcs;
    overlay_.setChoice(choice);
    // Boundary arcs show one pair only, which may be anywhere in a long level.
    const auto pair =
        choice.kind == OverlayKind::Arcs && !wasArcs && overlay_.insight() != nullptr && playtest() == nullptr
            ? overlay_.pair()
            : std::nullopt;
    if (const Arc* arc = pair ? overlay_.insight()->arcBetween(*pair) : nullptr) canvas_->reveal(arc->bounds);
    canvas_->viewport()->update();
    emit overlayChanged();
}

void Workspace::focusOn(const EdgeName& edge) {
    OverlayChoice choice = overlay_.choice();
    if (choice.kind == OverlayKind::None || choice.kind == OverlayKind::Bounds) choice.kind = OverlayKind::Route;
    overlay_.setFocus(edge);
    setOverlay(choice);
    if (overlay_.focusedArc() != nullptr && playtest() == nullptr) canvas_->reveal(overlay_.focusedArc()->bounds);
    watchFocus();
}

void Workspace::watchFocus() {
    desk_->dismissGhost();
    if (const Arc* arc = overlay_.focusedArc()) desk_->watch(*overlay_.insight(), arc->move);
}

void Workspace::watchRoute() {
    whenAnalysed([this] { desk_->watchRoute(*analyzer_.insight()); });
}

void Workspace::focusOnHardest() {
    whenAnalysed([this] {
        const Analysis& analysis = *analyzer_.insight()->analysis;
        if (const auto move = analysis.hardestMove()) return focusOn(nameOf(*analysis.graph, *move));
        emit announced(tr("No jump of the route is ever missed."));
    });
}

void Workspace::whenAnalysed(std::function<void()> act) {
    if (document_.level().isCoop()) return emit announced(tr("That is for levels with one character."));
    if (analyzer_.upToDate()) return act();
    waiting_.push_back(std::move(act));
}

void Workspace::onLevelChanged() {
    desk_->onLevelChanged();
    const Level& level = document_.level();
    const bool wasCurrent = analyzer_.current();
    const auto before = std::exchange(snapshot_, std::make_shared<const Level>(level));
    reanalyse();
    if (!desk_->playing()) scene_.show(snapshot_);
    if (!canvas_->dragging()) guide_.end();
    if (!differsOnlyInCharacter(*before, level)) {
        edgeChanges_.clear();
    } else if (wasCurrent) {
        edgeChanges_.begin(analyzer_.insight());
    }
    canvas_->allow(boundsOf(level));
    verdict_->showDescription(qt(level.description));
}

void Workspace::reanalyse() {
    prover_.cancel();
    if (!snapshot_->isCoop()) analyzer_.submit(snapshot_, settings_);
}

void Workspace::onInsight() {
    overlay_.setInsight(analyzer_.insight());
    overlay_.setPreview(analyzer_.preview());
    if (analyzer_.current()) edgeChanges_.compareWith(analyzer_.insight());
    showVerdict();
    refreshTrails();
    for (std::function<void()>& act : std::exchange(waiting_, {})) whenAnalysed(std::move(act));
}

void Workspace::showVerdict() {
    const CoopInsight* coop = coop_.insight();
    if (coop == nullptr) return verdict_->showInsight(analyzer_.insight().get());
    verdict_->present(headlineOf(*coop), coop->verdict.score.playable, summaryOf(*coop));
}

void Workspace::showSelection() {
    const std::optional<ObjectRef> selection = document_.soleSelection();
    overlay_.setSelection(selection && selection->kind == ObjectRef::Kind::Platform ? std::optional(selection->id)
                                                                                    : std::nullopt);
    canvas_->viewport()->update();
}

void Workspace::prove() {
    whenAnalysed([this] {
        if (analyzer_.insight()->graph->proved) return prover_.start(analyzer_.insight()->analysis);
        emit announced(tr("The published graph has no witnesses to replay; switch off “Ignore obstacles”."));
    });
}

void Workspace::togglePlay(bool fromCursor) {
    setFocus();  // This commits a value that is still being typed.
    if (desk_->playing()) return desk_->stop();
    desk_->play(fromCursor ? std::optional(pointerPlace()) : std::nullopt, settings_.ignoreHarm);
}

void Workspace::showTrails(bool shown) {
    trailsShown_ = shown;
    showLayers();
}

void Workspace::showArt(bool shown) {
    artShown_ = shown;
    scene_.showArt(art());
}

void Workspace::refreshTrails() {
    trails_.refresh(analyzer_.insight(), document_.level());
    canvas_->viewport()->update();
}

void Workspace::showLayers() {
    if (playtest() != nullptr) return canvas_->setLayers({playtest()});
    if (desk_->coopPlay() != nullptr) return canvas_->setLayers({desk_->coopPlay()});
    std::vector<const Layer*> layers{&guide_, &names_, &coop_.overlay()};
    if (trailsShown_) layers.push_back(&trails_);
    layers.push_back(&overlayLayer_);
    layers.push_back(&edgeChanges_);
    layers.push_back(&fixer_);
    layers.push_back(&guide_.caption());
    if (desk_->ghost() != nullptr) layers.push_back(desk_->ghost());
    canvas_->setLayers(std::move(layers));
}

}  // namespace foothold::editor
