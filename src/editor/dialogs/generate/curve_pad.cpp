#include "editor/dialogs/generate/curve_pad.h"

#include <QMouseEvent>

#include "editor/canvas/captions.h"
#include "generate/target/layout.h"

namespace foothold::editor {
namespace {

constexpr std::size_t kPoints = 17;

double heightAt(const Recipe& recipe, double along) {
    return recipe.curve == RiskCurve::Flat ? 0.5 : std::min(curveAt(recipe, along), 1.0);
}
double rounded(double height) {
    return std::max(std::round(height * 100) / 100, 0.01);
}

}  // namespace

void makeDrawn(Recipe& recipe) {
    if (recipe.curve == RiskCurve::Drawn && recipe.points.size() >= 2) return;
    if (recipe.curve == RiskCurve::Drawn) recipe.curve = RiskCurve::Flat;
    std::vector<double> points(kPoints);
    for (std::size_t i = 0; i < kPoints; ++i)
        points[i] = rounded(heightAt(recipe, static_cast<double>(i) / (kPoints - 1)));
    recipe.points = points;
    recipe.curve = RiskCurve::Drawn;
}

CurvePad::CurvePad(Recipe& recipe) : recipe_(&recipe) {
    setObjectName("curvePad");
    setFixedHeight(64);
    setCursor(Qt::CrossCursor);
    setToolTip(tr("The risk from the start to the goal. Drag to draw your own."));
}

void CurvePad::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintPanel(painter, rect());
    QPolygonF line;
    for (int i = 0; i <= 100; ++i)
        line << area().bottomLeft() +
                    QPointF(area().width() * i / 100, -area().height() * heightAt(*recipe_, i / 100.0));
    painter.setPen(penOf(theme().accent, 2));
    painter.drawPolyline(line);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(theme().accent, 0.15));
    painter.drawPolygon(line << area().bottomRight() << area().bottomLeft());
}

Vec2 CurvePad::valueAt(QPointF pixel) const {
    return Rect{0, 0, 1, 1}.nearestTo(
        {(pixel.x() - area().left()) / area().width(), (area().bottom() - pixel.y()) / area().height()});
}

void CurvePad::mousePressEvent(QMouseEvent* event) {
    makeDrawn(*recipe_);
    last_ = valueAt(event->position());
    mouseMoveEvent(event);
}

void CurvePad::mouseMoveEvent(QMouseEvent* event) {
    std::vector<double>& points = recipe_->points;
    const Vec2 now = valueAt(event->position());
    // A quick stroke passes points between two events.
    for (std::size_t step = 0; step <= points.size(); ++step) {
        const Vec2 at = last_ + (now - last_) * (static_cast<double>(step) / static_cast<double>(points.size()));
        points.at(static_cast<std::size_t>(std::lround(at.x * static_cast<double>(points.size() - 1)))) = rounded(at.y);
    }
    last_ = now;
    update();
    emit drawn();
}

}  // namespace foothold::editor
