#include "editor/play/coop_playtest.h"

#include <QKeyEvent>
#include <bit>

#include "editor/canvas/art.h"
#include "editor/canvas/canvas.h"
#include "editor/canvas/captions.h"
#include "editor/canvas/legend.h"
#include "editor/canvas/level_scene.h"
#include "editor/play/hud.h"

namespace foothold::editor {
namespace {

constexpr int kJumpBuffer = 6;

}  // namespace

CoopPlaytest::CoopPlaytest(const Level& level, Canvas& canvas, LevelScene& scene)
    : canvas_(&canvas),
      scene_(&scene),
      viewBefore_(canvas.sheet()),
      game_(std::make_unique<CoopGame>(level)),
      timestep_([this] { tick(); },
                [this](double) {
                    if (const QSizeF size = canvas_->sheet().area.size(); std::exchange(viewSize_, size) != size)
                        canvas_->fit(kField);
                    scene_->showPlay(*game_);
                }) {
    canvas_->installEventFilter(this);
    canvas_->setFocus();
    setPaused(false);
}

CoopPlaytest::~CoopPlaytest() {
    scene_->showPlay(nullptr, 0);
    canvas_->lookAt(viewBefore_.visible().centre(), viewBefore_.pixelsPerTile());
}

void CoopPlaytest::setPaused(bool paused) {
    paused_ = paused;
    timestep_.setRate(paused ? 0 : coop::kTickRate);
}

void CoopPlaytest::tick() {
    const auto steer = [&](int left, int right) {
        return static_cast<Steer>((held_.contains(right) ? 1 : 0) - (held_.contains(left) ? 1 : 0));
    };
    before_ = {game_->figure(Friend::Circle), game_->figure(Friend::Rectangle)};
    game_->tick({{steer(Qt::Key_A, Qt::Key_D), steer(Qt::Key_Left, Qt::Key_Right)},
                 jumpWanted_ > 0 || held_.contains(Qt::Key_W),
                 held_.contains(Qt::Key_Up),
                 held_.contains(Qt::Key_Down)});
    jumpWanted_ = std::max(jumpWanted_ - 1, 0);
}

void CoopPlaytest::press(int key) {
    held_.insert(key);
    if (key == Qt::Key_W) jumpWanted_ = kJumpBuffer;
    if (key == Qt::Key_P) setPaused(!paused_);
    if (key == Qt::Key_Escape) emit stopRequested();
    if (key != Qt::Key_R) return;
    game_ = std::make_unique<CoopGame>(game_->level());
    before_ = {};
    setPaused(false);
}

bool CoopPlaytest::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut) held_.clear();
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key == nullptr) return false;
    if (event->type() == QEvent::ShortcutOverride) {
        event->setAccepted(key->key() <= Qt::Key_AsciiTilde &&
                           !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier));
        return event->isAccepted();
    }
    if (key->isAutoRepeat()) return true;
    if (event->type() == QEvent::KeyPress) press(key->key());
    if (event->type() == QEvent::KeyRelease) held_.erase(key->key());
    return true;
}

void CoopPlaytest::paint(QPainter& painter, const Sheet& sheet) const {
    Legend keys{tr("R restarts, P pauses, Esc stops"), {}};
    painter.save();
    painter.setTransform(sheet.sceneToPixels);
    for (const Friend who : kFriends) {
        const std::optional<CoopGame::Figure>& now = game_->figure(who);
        if (!now) continue;
        const CoopGame::Figure old = before_[who].value_or(*now);
        const Vec2 foot = old.foot + (now->foot - old.foot) * timestep_.blend();
        const bool round = who == Friend::Circle;
        const Rect body = round ? boundsOf(Entity{{}, EntityKind::Circle, foot.x, foot.y})
                                : rectangleAt(foot, std::lerp(old.height, now->height, timestep_.blend()));
        paintFriend(painter, who, toScene(body), round ? now->turn : 0);
        keys.entries.push_back({round ? LegendEntry::Mark::Disc : LegendEntry::Mark::Band,
                                {round ? colours::kCircle : colours::kRectangle, 8},
                                round ? tr("A D roll, W jumps") : tr("← → slide, ↑ ↓ morph")});
    }
    painter.restore();
    keys.paint(painter, sheet);
    const std::optional<double> limit = game_->level().world.timeLimit();
    const QString gems = tr("%1 of %2 gems").arg(std::popcount(game_->collected())).arg(game_->gemCount());
    const QString time = tr("%1 s").arg(game_->seconds(), 0, 'f', 1);
    paintHeadline(painter, sheet,
                  gems + "   ·   " + (limit ? tr("%1 s left").arg(std::ceil(*limit - game_->seconds())) : time));
    if (game_->won()) return paintNotice(painter, sheet, tr("Finished!"), time, colours::kGoal);
    if (game_->late()) return paintNotice(painter, sheet, tr("Out of time"), gems, colours::kDanger);
    if (paused_) paintNotice(painter, sheet, tr("Paused"), {}, theme().muted);
}

}  // namespace foothold::editor
