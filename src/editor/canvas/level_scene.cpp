#include "editor/canvas/level_scene.h"

#include <QPainter>
#include <cmath>

#include "editor/canvas/art.h"
#include "editor/document/object_ref.h"
#include "playtest/coop_game.h"
#include "playtest/session.h"

namespace foothold::editor {
namespace {

/// Below this many pixels a tile, an object is a plain box.
constexpr double kSketchZoom = 3;

/// Paints boxes in pixels, each at least one pixel in size. That is many times quicker than their art.
class Sketch {
public:
    explicit Sketch(QPainter& painter) : painter_(&painter), toPixels_(painter.transform()) {
        painter.save();
        painter.setTransform({});
        painter.setRenderHint(QPainter::Antialiasing, false);
    }
    ~Sketch() { painter_->restore(); }
    Sketch(const Sketch&) = delete;
    Sketch& operator=(const Sketch&) = delete;

    void add(const Rect& box, const QColor& colour) {
        const QRect pixels = toPixels_.mapRect(toScene(box)).toRect();
        painter_->fillRect(QRect(pixels.topLeft(), pixels.size().expandedTo({1, 1})), colour);
    }

private:
    QPainter* painter_;
    QTransform toPixels_;
};

/// Calls `paint` with the painter moved by `offset`.
template <class Paint>
void paintMoved(QPainter& painter, Vec2 offset, double opacity, Paint paint) {
    painter.save();
    painter.translate(toScene(offset));
    painter.setOpacity(opacity);
    paint();
    painter.restore();
}

void paintGrid(QPainter& painter, const QRectF& area, double step, const QColor& colour) {
    QList<QLineF> lines;
    for (auto i = std::lround(std::ceil(area.left() / step)); static_cast<double>(i) * step <= area.right(); ++i) {
        lines << QLineF(static_cast<double>(i) * step, area.top(), static_cast<double>(i) * step, area.bottom());
    }
    for (auto i = std::lround(std::ceil(area.top() / step)); static_cast<double>(i) * step <= area.bottom(); ++i) {
        lines << QLineF(area.left(), static_cast<double>(i) * step, area.right(), static_cast<double>(i) * step);
    }
    painter.setPen(penFor(painter, colour, 1));
    painter.drawLines(lines);
}

}  // namespace

void LevelScene::show(std::shared_ptr<const Level> level) {
    shown_ = std::move(level);
    update();
}

void LevelScene::showArt(const std::shared_ptr<const Art>& art) {
    if (art == (backdrop_ ? backdrop_->art() : nullptr)) return;
    backdrop_ = art ? std::optional(Backdrop(art)) : std::nullopt;
    solidity_ = backdrop_ && backdrop_->hasImages() ? 0.5 : 1;
    update();
}

void LevelScene::showPlay(const Session* session, double blend) {
    playing_ = session != nullptr;
    platformPoses_.clear();
    entityPoses_.clear();
    update();
    if (session == nullptr) return;
    const auto offsetOn = [&, clock = session->state().clock](const Track& track) {
        return track.moves() ? track.offset(clock - 1) * (1 - blend) + track.offset(clock) * blend : Vec2{};
    };
    for (std::size_t i = 0; i < shown_->platforms.size(); ++i)
        platformPoses_.push_back(
            {offsetOn(session->terrain().solids()[SolidIndex(i)].track), session->presenceOf(SolidIndex(i))});
    for (std::size_t i = 0, enemies = 0; i < shown_->entities.size(); ++i) {
        const Entity& entity = shown_->entities[i];
        if (entity.isEnemy()) {
            const Enemy& enemy = session->enemies().all()[enemies++];
            entityPoses_.push_back(
                {enemy.lastOffset * (1 - blend) + enemy.offset * blend, enemy.alive ? 1.0 : 0.0, !enemy.hurts});
            continue;
        }
        const bool taken = session->isTaken(i);
        entityPoses_.push_back({{}, !taken || entity.kind == EntityKind::Checkpoint ? 1.0 : 0.0, taken});
    }
}

void LevelScene::showPlay(const CoopGame& game) {
    showPlay(nullptr, 0);
    playing_ = true;
    for (std::size_t i = 0; i < shown_->platforms.size(); ++i) platformPoses_.push_back({game.offsetOf(i)});
    std::size_t gems = 0;
    for (const Entity& entity : shown_->entities) {
        const bool there = entity.kind == EntityKind::Gem && (game.collected() >> gems++ & 1U) == 0;
        entityPoses_.push_back({{}, there ? 1.0 : 0.0});
    }
}

LevelScene::Pose LevelScene::poseOf(const std::vector<Pose>& poses, std::size_t index, bool hidden) const {
    return playing_ && index < poses.size() ? poses[index] : Pose{{}, hidden ? 0.0 : 1.0};
}

void LevelScene::drawBackground(QPainter* painter, const QRectF& exposed) {
    paintGround(*painter, exposed);
    paintPlatforms(*painter, exposed);
    paintEntities(*painter, exposed);
    const Level& level = *shown_;
    if (const std::optional<Rect> body = boundsOf(level, {ObjectRef::Kind::Start}); body && !playing_)
        paintMoved(*painter, {}, 1, [&] { paintCharacter(*painter, toScene(*body), 1); });
    if (const std::optional<Rect> flag = boundsOf(level, {ObjectRef::Kind::Goal}))
        paintMoved(*painter, {}, 1, [&] { paintGoal(*painter, level.goal.kind, toScene(*flag)); });
}

void LevelScene::paintPlatforms(QPainter& painter, const QRectF& exposed) const {
    const std::vector<Platform>& platforms = shown_->platforms;
    const double deathHeight = shown_->world.deathHeight;
    const Rect seen = toWorld(exposed).grown(1, 1);
    std::optional<Sketch> sketch;
    if (painter.transform().m11() < kSketchZoom) sketch.emplace(painter);
    for (const Platform& platform : platforms) {
        if (sketch || platform.kind != PlatformKind::Moving || platform.hidden) continue;
        if (const Rect swept = sweptBoundsOf(platform, deathHeight); swept.touches(seen))
            paintMoved(painter, {}, 1,
                       [&] { paintTrack(painter, toScene(boundsOf(platform, deathHeight)), toScene(swept)); });
    }
    for (std::size_t i = 0; i < platforms.size(); ++i) {
        const Pose pose = poseOf(platformPoses_, i, platforms[i].hidden);
        const Rect box = boundsOf(platforms[i], deathHeight);
        if (pose.presence == 0 || !box.moved(pose.offset).touches(seen)) continue;
        if (sketch) {
            sketch->add(box.moved(pose.offset), isSpiked(platforms[i]) ? colours::kDanger : theme().muted);
            continue;
        }
        paintMoved(painter, pose.offset, solidity_ * pose.presence, [&] {
            paintPlatform(painter, platforms[i], toScene(box), exposed.translated(-toScene(pose.offset)));
        });
    }
}

void LevelScene::paintEntities(QPainter& painter, const QRectF& exposed) const {
    const Rect seen = toWorld(exposed).grown(2, 2);  // Flags stick out.
    std::optional<Sketch> sketch;
    if (painter.transform().m11() < kSketchZoom) sketch.emplace(painter);
    for (std::size_t i = 0; i < shown_->entities.size(); ++i) {
        const Entity& entity = shown_->entities[i];
        const Pose pose = poseOf(entityPoses_, i, entity.hidden);
        if (pose.presence == 0 || !boundsOf(entity).moved(pose.offset).united(sweptHitBoxOf(entity)).touches(seen))
            continue;
        if (sketch) {
            sketch->add(boundsOf(entity).moved(pose.offset), entity.isEnemy() ? colours::kDanger : theme().accent);
            continue;
        }
        if (entity.kind == EntityKind::Plant) {
            paintPlant(painter, entity, entity.height + pose.offset.y);
            continue;
        }
        paintMoved(painter, pose.offset, 1, [&] {
            if (!playing_ && entity.patrols() && entity.back + entity.forward > 0) paintPatrol(painter, entity);
            paintEntity(painter, entity, pose.taken);
        });
    }
}

void LevelScene::paintGround(QPainter& painter, const QRectF& exposed) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(exposed, theme().sky);
    if (!playing_ && gridShown_) {
        constexpr double kFinestPixels = 8;
        double step = 1;
        while (step * painter.transform().m11() < kFinestPixels) step *= 5;
        paintGrid(painter, exposed, step, theme().fineGrid);
        paintGrid(painter, exposed, 5 * step, theme().coarseGrid);
    }
    if (solidity_ < 1) {
        backdrop_.value().paint(painter, toWorld(exposed));
        if (!playing_) painter.fillRect(exposed, faded(theme().sky, 0.35));  // So that the arcs stand out.
    }
    const World& world = shown_->world;
    const Rect seen = toWorld(exposed);
    const auto shade = [&](const Rect& box, const QColor& colour) {
        if (box.width() > 0 && box.height() > 0) painter.fillRect(toScene(box), colour);
    };
    if (closedFieldOf(*shown_)) {
        for (const Rect& wall : fieldWalls()) shade(wall, theme().muted);
        return painter.restore();
    }
    shade({seen.left, seen.bottom, seen.right, std::min(world.deathHeight, seen.top)}, theme().abyss);
    const QColor wall = theme().coarseGrid;
    if (world.hasLeftWall) shade({seen.left, seen.bottom, std::min(world.leftWall, seen.right), seen.top}, wall);
    if (world.hasRightWall) shade({std::max(world.rightWall, seen.left), seen.bottom, seen.right, seen.top}, wall);
    painter.restore();
}

}  // namespace foothold::editor
