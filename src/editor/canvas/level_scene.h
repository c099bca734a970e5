// Paints a level, as it is placed or as it is in play.
#pragma once

#include <QGraphicsScene>
#include <memory>
#include <vector>

#include "editor/canvas/backdrop.h"
#include "level/level.h"

namespace foothold {
class Session;
class CoopGame;
}  // namespace foothold

namespace foothold::editor {

/// Paints the level over a grid. It has no items: going through even 100,000 objects costs less than a frame, and far
/// less than keeping an item for each in step with every edit.
class LevelScene : public QGraphicsScene {
    Q_OBJECT

public:
    void show(std::shared_ptr<const Level> level);
    void show(const Level& level) { show(std::make_shared<const Level>(level)); }
    /// Drawn behind the level, whose platforms then let it show through. Null for none.
    void showArt(const std::shared_ptr<const Art>& art);
    void showGrid(bool shown) {
        gridShown_ = shown;
        update();
    }

    /// Shows platforms and entities as they are in play, `blend` of the way through the last tick; or, without a
    /// session, as they are placed.
    void showPlay(const Session* session, double blend);
    /// The same for a co-op level, whose characters are left to the caller to draw.
    void showPlay(const CoopGame& game);

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;

private:
    /// How an object looks in play.
    struct Pose {
        Vec2 offset;
        double presence = 1;
        bool taken = false;  ///< Of a checkpoint: play restarts from it. Of a hazard: it is off.
    };

    Pose poseOf(const std::vector<Pose>& poses, std::size_t index, bool hidden) const;
    void paintGround(QPainter& painter, const QRectF& exposed) const;
    void paintPlatforms(QPainter& painter, const QRectF& exposed) const;
    void paintEntities(QPainter& painter, const QRectF& exposed) const;

    std::shared_ptr<const Level> shown_ = std::make_shared<const Level>();
    bool playing_ = false;
    std::vector<Pose> platformPoses_;
    std::vector<Pose> entityPoses_;
    bool gridShown_ = true;
    std::optional<Backdrop> backdrop_;
    double solidity_ = 1;  ///< The platforms' opacity.
};

}  // namespace foothold::editor
