#include "editor/workspace/workspace.h"

#include <QVBoxLayout>

#include "editor/canvas/canvas.h"
#include "editor/common/text.h"
#include "editor/workspace/coop_mode.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/verdict_bar.h"

namespace foothold::editor {

Workspace::Workspace(QWidget* parent)
    : QWidget(parent),
      canvas_(new Canvas(&scene_)),
      verdict_(new VerdictBar),
      playController_(std::make_unique<PlayController>(document_, *canvas_, scene_)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(verdict_);
    layout->addWidget(canvas_, 1);
    setFocusProxy(canvas_);

    connect(&document_, &Document::changed, this, &Workspace::onLevelChanged);
    connect(&document_, &Document::leaving, this, &Workspace::leavePage);
    connect(&document_, &Document::replaced, this, &Workspace::enterPage);
    connect(&document_, &Document::pagesChanged, this, [this] { scene_.showArt(art()); });
    connect(&document_, &Document::selectionChanged, this, [this] { canvas_->viewport()->update(); });
    connect(canvas_, &Canvas::pointerMoved, this, [this](std::optional<Vec2> point) {
        if (point) cursor_ = point;
    });
    connect(canvas_, &Canvas::pressed, this, [this] { mode_->onPress(*tool_); });
    connect(canvas_, &Canvas::escaped, this, [this] { mode_->onEscape(); });
    connect(playController_.get(), &PlayController::announced, this, &Workspace::announced);
    connect(playController_.get(), &PlayController::playingChanged, this, [this](bool playing) {
        canvas_->setTool(playing ? nullptr : tool_);
        showLayers();
    });

    const ModeContext context{document_, *canvas_, *playController_, settings_, brush_};
    solo_ = std::make_unique<SoloMode>(context);
    coop_ = std::make_unique<CoopMode>(context);
    connectMode(*solo_);
    connectMode(*coop_);
    enterPage();
    onLevelChanged();
}

Workspace::~Workspace() {
    playController_.reset();
    delete canvas_;  // Before the scene and the layers that it shows.
}

void Workspace::connectMode(LevelMode& mode) {
    connect(&mode, &LevelMode::resultsChanged, this, &Workspace::showResults);
    connect(&mode, &LevelMode::layersChanged, this, &Workspace::showLayers);
    connect(&mode, &LevelMode::failed, verdict_, &VerdictBar::showFailure);
    connect(&mode, &LevelMode::validated, this, &Workspace::validated);
    connect(&mode, &LevelMode::announced, this, &Workspace::announced);
}

void Workspace::chooseMode() {
    LevelMode* wanted = solo_.get();
    if (document_.level().isCoop()) wanted = coop_.get();
    LevelMode* before = std::exchange(mode_, wanted);
    if (before == mode_) return;
    if (before != nullptr) before->reset();
    mode_->reset();
    showLayers();
    emit modeChanged();
}

void Workspace::leavePage() {
    setFocus();  // This commits a value that is still being typed.
    canvas_->endDrag();
    playController_->stop();
    document_.page().runs = playController_->runHistory().exchange({});
    document_.page().view = {canvas_->sheet().visible().centre(), canvas_->sheet().pixelsPerTile()};
}

void Workspace::enterPage() {
    Page& page = document_.page();
    cursor_.reset();
    chooseMode();
    mode_->reset();
    playController_->runHistory().exchange(std::exchange(page.runs, {}));
    canvas_->frame(mode_->framingOf(page.level), page.level.start.position());
    if (page.view) canvas_->lookAt(page.view->first, page.view->second);
}

void Workspace::onLevelChanged() {
    playController_->onLevelChanged();
    chooseMode();
    const auto level = std::make_shared<const Level>(document_.level());
    mode_->analyse(level);
    if (!playController_->playing()) scene_.show(level);
    canvas_->allow(boundsOf(*level));
    verdict_->showDescription(qt(level->description));
}

Vec2 Workspace::pointerPlace() const {
    const Rect seen = canvas_->sheet().visible();
    return cursor_ && seen.contains(*cursor_) ? *cursor_ : seen.centre();
}

void Workspace::setTool(Tool* tool) {
    tool_ = tool;
    if (!playController_->playing()) canvas_->setTool(tool);
    if (tool != nullptr) tool->activate();
}

void Workspace::setSettings(const Settings& settings) {
    if (std::exchange(settings_, settings) == settings) return;
    mode_->onSettingsChanged();
    emit settingsChanged();
}

void Workspace::togglePlay(bool fromCursor) {
    setFocus();  // This commits a value that is still being typed.
    if (playController_->playing()) return playController_->stop();
    mode_->play(fromCursor ? std::optional(pointerPlace()) : std::nullopt);
}

void Workspace::showArt(bool shown) {
    artShown_ = shown;
    scene_.showArt(art());
}

void Workspace::showLayers() {
    const Layer* game = playController_->game();
    canvas_->setLayers(game != nullptr ? std::vector{game} : mode_->layers());
}

void Workspace::showResults() {
    verdict_->showHeadline(mode_->headline());
    canvas_->viewport()->update();
}

}  // namespace foothold::editor
