#pragma once

#include <QGraphicsScene>
#include <functional>
#include <vector>

#include "editor/canvas/backdrop.h"
#include "level/level.h"

namespace foothold {
class Session;
class CoopGame;
}  // namespace foothold

namespace foothold::editor {

/// The level as graphics items, over a grid.
class LevelScene : public QGraphicsScene {
    Q_OBJECT

public:
    LevelScene();

    /// Updates the items that differ from `level`.
    void show(const Level& level);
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
    class Item;

    Item* addArt(double depth);
    void resizeList(std::vector<Item*>& items, std::size_t count, double depth);

    Level shown_;
    std::vector<Item*> platforms_;
    std::vector<Item*> tracks_;
    std::vector<Item*> entities_;
    Item* start_;
    Item* goal_;
    bool playing_ = false;
    bool gridShown_ = true;
    std::optional<Backdrop> backdrop_;
    double solidity_ = 1;  ///< The platforms' opacity.
};

}  // namespace foothold::editor
