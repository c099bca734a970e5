#include "editor/overlays/fix_finder.h"

#include "editor/canvas/art.h"
#include "editor/canvas/captions.h"

namespace foothold::editor {

FixFinder::FixFinder(Document& document) : document_(&document) {
    connect(&document, &Document::changed, this, &FixFinder::clear);
}

void FixFinder::ask(const FixRequest& fixRequest, double chance, const Settings& settings) {
    previewed_ = nullptr;
    fixes_.reset();
    const auto done = [this](const std::vector<Fix>& fixes) {
        fixes_ = fixes;
        emit changed();
    };
    task_.start([=, level = document_->level()](
                    const std::stop_token& stop) { return suggest(level, settings, fixRequest, chance, stop); },
                done, [done](const QString&) { done({}); });
    emit changed();
}

void FixFinder::clear() {
    if (state() == State::Idle && !mark_) return;
    task_.cancel();
    previewed_ = nullptr;
    fixes_.reset();
    mark_.reset();
    emit changed();
}

Rect FixFinder::preview(std::size_t fix) {
    previewed_ = &fixes_.value().at(fix);
    std::optional<Rect> place;
    for (const Edit& edit : previewed_->edits) {
        const Platform& platform = edit.after ? *edit.after : edit.before.value();
        const Rect top{platform.x, platform.y - 1, platform.x + platform.width, platform.y};
        place = top.united(place.value_or(top));
    }
    emit redrawn();
    return place.value_or(Rect{});
}

void FixFinder::apply() {
    if (previewed_ != nullptr) document_->edit(previewed_->level, tr("Apply Fix"));
}

void FixFinder::mark(const Rect& place) {
    mark_ = place;
    emit redrawn();
}

void FixFinder::paint(QPainter& painter, const Sheet& sheet) const {
    if (previewed_ == nullptr) {
        painter.setPen(penOf(colours::kGold, 3));
        if (mark_) painter.drawRoundedRect(sheet.at(*mark_).adjusted(-10, -10, 10, 10), 10, 10);
        return;
    }
    const double floor = document_->level().world.deathHeight;
    for (const auto& [before, after] : previewed_->edits) {
        if (before) {
            painter.setPen(penOf(colours::kDanger, 1.5, Qt::DashLine));
            painter.setBrush(faded(theme().sky, 0.7));
            painter.drawRect(sheet.at(boundsOf(*before, floor)));
        }
        if (!after) continue;
        const Rect box = boundsOf(*after, floor);
        painter.save();
        painter.setTransform(sheet.sceneToPixels);
        painter.setOpacity(0.6);
        paintPlatform(painter, *after, toScene(box), toScene(sheet.visible()));
        painter.restore();
        painter.setPen(penOf(colours::kGoal, 2.5, Qt::DashLine));
        painter.setBrush(faded(colours::kGoal, 0.18));
        painter.drawRect(sheet.at(box));
    }
    paintHeadline(painter, sheet, tr("Preview of the fix: green is new, red goes. Esc hides it"));
}

}  // namespace foothold::editor
