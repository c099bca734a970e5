#include "editor/canvas/level_scene.h"

#include <QGraphicsItem>
#include <QPainter>
#include <QStyleOptionGraphicsItem>
#include <cmath>

#include "editor/canvas/art.h"
#include "editor/document/object_ref.h"
#include "playtest/coop_game.h"
#include "playtest/session.h"

namespace foothold::editor {
namespace {

constexpr double kTrackDepth = 0;
constexpr double kPlatformDepth = 1;
constexpr double kEntityDepth = 2;
constexpr double kMarkerDepth = 3;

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

/// A box of the scene, and the function that paints it.
class LevelScene::Item final : public QGraphicsItem {
public:
    using Painting = std::function<void(QPainter&, const QRectF& visible)>;

    Item() { setFlag(ItemUsesExtendedStyleOption); }

    void set(const QRectF& box, Painting art) {
        prepareGeometryChange();
        box_ = box;
        art_ = std::move(art);
    }
    QRectF boundingRect() const override { return box_.adjusted(-1, -2, 1, 1); }  // Flags stick out.
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* /*widget*/) override {
        if (art_) art_(*painter, option->exposedRect);
    }

private:
    QRectF box_;
    Painting art_;
};

LevelScene::LevelScene() : start_(addArt(kMarkerDepth)), goal_(addArt(kMarkerDepth)) {}

LevelScene::Item* LevelScene::addArt(double depth) {
    auto* item = new Item;
    item->setZValue(depth);
    addItem(item);
    return item;
}

void LevelScene::resizeList(std::vector<Item*>& items, std::size_t count, double depth) {
    for (; items.size() > count; items.pop_back()) delete items.back();
    while (items.size() < count) items.push_back(addArt(depth));
}

void LevelScene::show(const Level& level) {
    resizeList(platforms_, level.platforms.size(), kPlatformDepth);
    resizeList(entities_, level.entities.size(), kEntityDepth);
    const double deathHeight = level.world.deathHeight;
    std::vector<const Platform*> movers;
    for (std::size_t i = 0; i < platforms_.size(); ++i) {
        const Platform& platform = level.platforms[i];
        platforms_[i]->setVisible(!platform.hidden);
        platforms_[i]->setOpacity(solidity_);
        if (platform.kind == PlatformKind::Moving && !platform.hidden) movers.push_back(&platform);
        if (i < shown_.platforms.size() && shown_.platforms[i] == platform && shown_.world == level.world) continue;
        const QRectF box = toScene(boundsOf(platform, deathHeight));
        platforms_[i]->set(
            box, [=](QPainter& painter, const QRectF& visible) { paintPlatform(painter, platform, box, visible); });
    }
    resizeList(tracks_, movers.size(), kTrackDepth);
    for (std::size_t i = 0; i < movers.size(); ++i) {
        const QRectF swept = toScene(sweptBoundsOf(*movers[i], deathHeight));
        tracks_[i]->set(swept, [swept, box = toScene(boundsOf(*movers[i], deathHeight))](
                                   QPainter& painter, const QRectF&) { paintTrack(painter, box, swept); });
    }
    for (std::size_t i = 0; i < entities_.size(); ++i) {
        const Entity& entity = level.entities[i];
        entities_[i]->setVisible(!entity.hidden);
        if (i < shown_.entities.size() && shown_.entities[i] == entity) continue;
        entities_[i]->set(toScene(boundsOf(entity).united(sweptHitBoxOf(entity))),
                          [this, entity, item = entities_[i]](QPainter& painter, const QRectF&) {
                              if (!playing_ && entity.patrols() && entity.back + entity.forward > 0)
                                  paintPatrol(painter, entity);
                              paintEntity(painter, entity, item->isEnabled());
                          });
        entities_[i]->setEnabled(false);  // An enabled checkpoint is the one that play restarts from.
    }
    const QRectF body = toScene(bodyAt(level.character, level.start.position()));
    start_->set(body, [body](QPainter& painter, const QRectF&) { paintCharacter(painter, body, 1); });
    const QRectF flag = toScene(boundsOf(level, {ObjectRef::Kind::Goal}).value_or(Rect{}));
    goal_->set(flag,
               [flag, kind = level.goal.kind](QPainter& painter, const QRectF&) { paintGoal(painter, kind, flag); });
    start_->setVisible(!level.isCoop());
    goal_->setVisible(!level.isCoop());
    shown_ = level;
    update();
}

void LevelScene::showArt(const std::shared_ptr<const Art>& art) {
    if (art == (backdrop_ ? backdrop_->art() : nullptr)) return;
    backdrop_ = art ? std::optional(Backdrop(art)) : std::nullopt;
    solidity_ = backdrop_ && backdrop_->hasImages() ? 0.5 : 1;
    for (Item* platform : platforms_) platform->setOpacity(solidity_);
    update();
}

void LevelScene::showPlay(const Session* session, double blend) {
    playing_ = session != nullptr;
    start_->setVisible(!playing_ && !shown_.isCoop());
    const auto offsetOn = [&](const Track& track) {
        const int clock = session->state().clock;
        return toScene(track.offset(clock - 1) * (1 - blend) + track.offset(clock) * blend);
    };
    for (std::size_t i = 0; i < platforms_.size(); ++i) {
        platforms_[i]->setPos(playing_ ? offsetOn(session->terrain().solids()[SolidIndex(i)].track) : QPointF());
        platforms_[i]->setVisible(playing_ || !shown_.platforms[i].hidden);
        platforms_[i]->setOpacity(solidity_ * (playing_ ? session->presenceOf(SolidIndex(i)) : 1));
    }
    for (std::size_t i = 0, enemies = 0; i < entities_.size(); ++i) {
        const Entity& entity = shown_.entities[i];
        const Foes::Foe* foe = playing_ && entity.isEnemy() ? &session->foes().all()[enemies++] : nullptr;
        const bool taken = playing_ && session->isTaken(i);
        entities_[i]->setEnabled(taken);
        const bool there = foe != nullptr ? foe->alive : !taken || entity.kind == EntityKind::Checkpoint;
        entities_[i]->setVisible(playing_ ? there : !entity.hidden);
        entities_[i]->setPos(foe != nullptr ? offsetOn(foe->enemy.track) : QPointF());
    }
    update();
}

void LevelScene::showPlay(const CoopGame& game) {
    playing_ = true;
    for (std::size_t i = 0; i < platforms_.size(); ++i) {
        platforms_[i]->setPos(toScene(game.offsetOf(i)));
        platforms_[i]->setVisible(true);
    }
    for (std::size_t i = 0, gems = 0; i < entities_.size(); ++i)
        entities_[i]->setVisible(shown_.entities[i].kind == EntityKind::Gem && (game.collected() >> gems++ & 1U) == 0);
    update();
}

void LevelScene::drawBackground(QPainter* painter, const QRectF& exposed) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing, false);
    painter->fillRect(exposed, theme().sky);
    if (!playing_ && gridShown_) {
        constexpr double kFinestPixels = 8;
        double step = 1;
        while (step * painter->transform().m11() < kFinestPixels) step *= 5;
        paintGrid(*painter, exposed, step, theme().fineGrid);
        paintGrid(*painter, exposed, 5 * step, theme().coarseGrid);
    }
    if (solidity_ < 1) {
        backdrop_.value().paint(*painter, toWorld(exposed));
        if (!playing_) painter->fillRect(exposed, faded(theme().sky, 0.35));  // So that the arcs stand out.
    }
    const World& world = shown_.world;
    const Rect seen = toWorld(exposed);
    const auto shade = [&](const Rect& box, const QColor& colour) {
        if (box.width() > 0 && box.height() > 0) painter->fillRect(toScene(box), colour);
    };
    if (shown_.isCoop()) {
        for (const Rect& wall : fieldWalls()) shade(wall, theme().muted);
        return painter->restore();
    }
    shade({seen.left, seen.bottom, seen.right, std::min(world.deathHeight, seen.top)}, theme().abyss);
    const QColor wall = theme().coarseGrid;
    if (world.hasLeftWall) shade({seen.left, seen.bottom, std::min(world.leftWall, seen.right), seen.top}, wall);
    if (world.hasRightWall) shade({std::max(world.rightWall, seen.left), seen.bottom, seen.right, seen.top}, wall);
    painter->restore();
}

}  // namespace foothold::editor
