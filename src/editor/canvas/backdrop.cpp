#include "editor/canvas/backdrop.h"

#include <QFileInfo>
#include <algorithm>

namespace foothold::editor {
namespace {

/// With more in view than this they are specks, and too slow to draw.
constexpr std::ptrdiff_t kMostDrawn = 40'000;

}  // namespace

Backdrop::Backdrop(std::shared_ptr<const Art> art) : art_(std::move(art)) {
    for (const std::filesystem::path& path : art_->images) {
        const QFileInfo file(path);
        images_.push_back(file.isFile() ? QImage(file.filePath()).convertToFormat(QImage::Format_ARGB32_Premultiplied)
                                        : QImage());
    }
    for (const Sprite& sprite : art_->sprites)
        bounds_.push_back(sprite.toWorld.boundsOf(
            sprite.size != Vec2{} ? sprite.size
                                  : Vec2{1.0 * images_[sprite.image].width(), 1.0 * images_[sprite.image].height()}));
}

bool Backdrop::hasImages() const {
    return !std::ranges::all_of(images_, &QImage::isNull);
}

void Backdrop::paint(QPainter& painter, const Rect& visible) const {
    const auto isInView = [&](const Rect& box) { return box.touches(visible); };
    if (std::ranges::count_if(bounds_, isInView) > kMostDrawn) return;
    painter.save();
    const QTransform scene = painter.transform();
    for (std::size_t i = 0; i < bounds_.size(); ++i) {
        const auto& [number, corner, size, toWorld, opacity] = art_->sprites[i];
        const QImage& image = images_[number];
        if (image.isNull() || !isInView(bounds_[i])) continue;
        const QRectF piece = size == Vec2{} ? QRectF(image.rect()) : QRectF(corner.x, corner.y, size.x, size.y);
        painter.setTransform(QTransform(toWorld.across.x, -toWorld.across.y, toWorld.down.x, -toWorld.down.y,
                                        toWorld.origin.x, -toWorld.origin.y) *
                             scene);
        painter.setOpacity(opacity);
        painter.drawImage(QRectF({}, piece.size()), image, piece);
    }
    painter.restore();
}

}  // namespace foothold::editor
