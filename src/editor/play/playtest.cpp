#include "editor/play/playtest.h"

#include <QKeyEvent>
#include <QPainter>
#include <cmath>

#include "editor/canvas/art.h"
#include "editor/canvas/canvas.h"
#include "editor/canvas/level_scene.h"
#include "editor/overlays/captions.h"
#include "editor/text.h"
#include "formats/report/words.h"

namespace foothold::editor {
namespace {

constexpr int kFrameMilliseconds = 15;
/// After a stall, no more than this many seconds are caught up.
constexpr double kLongestFrame = 0.1;
constexpr double kTilesHigh = 21;
/// The camera closes all but 1/e of its distance in this many seconds.
constexpr double kCameraLag = 0.18;

void paintBanner(QPainter& painter, QPointF centre, const QString& text, const QFont& font, const QColor& colour) {
    const QFontMetricsF metrics(font);
    QRectF box(0, 0, metrics.horizontalAdvance(text) + 24, metrics.height() + 12);
    box.moveCenter(centre);
    paintPanel(painter, box);
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(box, Qt::AlignCenter, text);
}

}  // namespace

Playtest::Playtest(Level level, Canvas& canvas, LevelScene& scene)
    : level_(std::move(level)), canvas_(&canvas), scene_(&scene), viewBefore_(canvas.sheet()) {
    restart();
    canvas_->lookAt(camera_, canvas_->sheet().area.height() / kTilesHigh);
    canvas_->installEventFilter(this);
    canvas_->setFocus();
    frames_.setTimerType(Qt::PreciseTimer);
    connect(&frames_, &QTimer::timeout, this, &Playtest::showFrame);
    frames_.start(kFrameMilliseconds);
    sinceFrame_.start();
}

Playtest::~Playtest() {
    scene_->showPlay(nullptr, 0);
    canvas_->lookAt(viewBefore_.visible().centre(), viewBefore_.pixelsPerTile());
}

void Playtest::restart() {
    session_ = std::make_unique<Session>(level_);
    camera_ = previous_ = level_.start.position();
}

void Playtest::setPaused(bool paused) {
    paused_ = paused;
}

void Playtest::tick() {
    const bool wasDead = session_->state().dead;
    previous_ = session_->state().position;
    const Buttons buttons = keyboard_.take();
    session_->tick(buttons);
    if (wasDead) previous_ = session_->state().position;
    if (buttons.steer != Steer::None) facing_ = signOf(buttons.steer);
}

double Playtest::blend() const {
    return paused_ || session_->state().dead || session_->state().finished ? 1 : ticksOwed_;
}

Vec2 Playtest::drawnPosition() const {
    return previous_ + (session_->state().position - previous_) * blend();
}

void Playtest::showFrame() {
    const double seconds = std::min(static_cast<double>(sinceFrame_.nsecsElapsed()) * 1e-9, kLongestFrame);
    sinceFrame_.restart();
    if (!paused_) ticksOwed_ += seconds * level_.character.tickRate;
    while (ticksOwed_ >= 1) {
        tick();
        --ticksOwed_;
    }
    // It looks a little up and ahead, and never far below the death height or past a side wall.
    const Rect seen = canvas_->sheet().visible();
    const World& world = level_.world;
    Vec2 wanted = drawnPosition() + Vec2{session_->state().motion.vx * level_.character.tickRate * 0.35, 1};
    wanted.y = std::max(wanted.y, world.deathHeight + seen.height() / 2 - 1);
    if (world.hasRightWall) wanted.x = std::min(wanted.x, world.rightWall - seen.width() / 2 + 1);
    if (world.hasLeftWall) wanted.x = std::max(wanted.x, world.leftWall + seen.width() / 2 - 1);
    camera_ =
        session_->seconds() < kLongestFrame ? wanted : wanted + (camera_ - wanted) * std::exp(-seconds / kCameraLag);
    canvas_->lookAt(camera_, canvas_->sheet().pixelsPerTile());
    scene_->showPlay(session_.get(), blend());
}

bool Playtest::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut) keyboard_.releaseAll();
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key == nullptr || event->type() == QEvent::ShortcutOverride) return false;
    if (key->isAutoRepeat()) return true;
    if (event->type() == QEvent::KeyRelease) {
        keyboard_.release(key->key());
    } else if (!keyboard_.press(key->key())) {
        if (key->key() == Qt::Key_R) restart();
        if (key->key() == Qt::Key_P) setPaused(!paused_);
        if (key->key() == Qt::Key_Escape) emit stopRequested();
    }
    return true;
}

void Playtest::paint(QPainter& painter, const Sheet& sheet) const {
    const PlayState& state = session_->state();
    painter.save();
    painter.setTransform(sheet.sceneToPixels);
    painter.setOpacity(state.dead ? 0.35 : 1);
    paintCharacter(painter, toScene(bodyAt(level_.character, drawnPosition())), facing_);
    painter.restore();

    const double middle = sheet.area.center().x();
    const QString score = tr("%1 s   ·   %2")
                              .arg(session_->seconds(), 0, 'f', 1)
                              .arg(qt(counted(static_cast<std::size_t>(session_->deaths()), "death")));
    paintBanner(painter, {middle, sheet.area.top() + 24}, score, captionFont(true, 13), colours::kInk);
    const QString run = session_->terrain().rule().canWalkAndRun() ? tr("Shift run     ") : "";
    paintBanner(painter, {middle, sheet.area.bottom() - 24},
                tr("← → move     %1Space jump     R restart     P pause     F5 or Esc back to editing").arg(run),
                captionFont(), colours::kMuted);
    if (state.finished || paused_) {
        paintBanner(painter, {middle, sheet.area.top() + sheet.area.height() / 4},
                    state.finished ? tr("Finished!") : tr("Paused"), captionFont(true, 26),
                    state.finished ? colours::kGoal : colours::kMuted);
    }
}

}  // namespace foothold::editor
