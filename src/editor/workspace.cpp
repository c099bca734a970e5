#include "editor/workspace.h"

#include <QVBoxLayout>

#include "editor/canvas/canvas.h"
#include "editor/panels/verdict_bar.h"
#include "editor/text.h"

namespace foothold::editor {
namespace {

/// The pointer is on an arc within this many pixels.
constexpr double kArcSlack = 6;

}  // namespace

Workspace::Workspace(QWidget* parent)
    : QWidget(parent), names_(document_.level()), canvas_(new Canvas(&scene_)), verdict_(new VerdictBar) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(verdict_);
    layout->addWidget(canvas_, 1);
    canvas_->setLayers({&names_, &overlay_});
    setFocusProxy(canvas_);

    connect(&document_, &Document::changed, this, &Workspace::onLevelChanged);
    connect(&document_, &Document::selectionChanged, this, &Workspace::showSelection);
    connect(&document_, &Document::replaced, this, [this] {
        setPlaying(false);
        analyzer_.forget();
        canvas_->frame(boundsOf(document_.level()), document_.level().start.position());
    });
    connect(&analyzer_, &Analyzer::updated, this, &Workspace::onInsight);
    connect(&analyzer_, &Analyzer::failed, verdict_, &VerdictBar::showFailure);
    connect(canvas_, &Canvas::pointerMoved, this, [this](std::optional<Vec2> point) {
        overlay_.setPointer(point, kArcSlack / canvas_->sheet().pixelsPerTile());
    });
    document_.reset(blankLevel(), {});
}

Workspace::~Workspace() {
    playtest_.reset();
    delete canvas_;  // Before the scene and the layers that it shows.
}

void Workspace::setTool(Tool* tool) {
    tool_ = tool;
    if (!playtest_) canvas_->setTool(tool);
}

void Workspace::setPlayer(const Player& player) {
    settings_.player = player;
    reanalyse();
}

void Workspace::setShowAllEdges(bool all) {
    overlay_.setShowAll(all);
    canvas_->viewport()->update();
}

void Workspace::onLevelChanged() {
    setPlaying(false);
    const Level& level = document_.level();
    scene_.show(level);
    canvas_->allow(boundsOf(level));
    verdict_->showDescription(qt(level.description));
    reanalyse();
}

void Workspace::reanalyse() {
    prover_.cancel();
    proofWanted_ = false;
    analyzer_.submit(document_.level(), settings_);
}

void Workspace::onInsight() {
    overlay_.setInsight(analyzer_.insight());
    verdict_->showInsight(analyzer_.insight().get());
    showSelection();
    if (proofWanted_) prove();
}

void Workspace::showSelection() {
    const std::optional<ObjectRef>& selection = document_.selection();
    overlay_.setSelection(selection && selection->kind == ObjectRef::Kind::Platform ? std::optional(selection->id)
                                                                                    : std::nullopt);
    canvas_->viewport()->update();
}

void Workspace::prove() {
    proofWanted_ = !analyzer_.upToDate();
    if (!proofWanted_) prover_.start(analyzer_.insight()->analysis);
}

void Workspace::setPlaying(bool playing) {
    if (playing == (playtest_ != nullptr)) return;
    canvas_->setTool(playing ? nullptr : tool_);
    if (playing) {
        playtest_ = std::make_unique<Playtest>(document_.level(), *canvas_, scene_);
        connect(
            playtest_.get(), &Playtest::stopRequested, this, [this] { setPlaying(false); }, Qt::QueuedConnection);
        canvas_->setLayers({playtest_.get()});
    } else {
        canvas_->setLayers({&names_, &overlay_});
        playtest_.reset();
    }
    emit playingChanged(playing);
}

}  // namespace foothold::editor
