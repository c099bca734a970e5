#include <QPainter>

#include "editor/canvas/art.h"

namespace foothold::editor {
namespace {

constexpr QColor kEnemy{0xA8, 0x55, 0x6E};
constexpr QColor kIron{0x4A, 0x53, 0x60};

void paintFlag(QPainter& painter, QPointF foot, double height, const QColor& colour) {
    painter.setPen(QPen(theme().ink, 0.08, Qt::SolidLine, Qt::RoundCap));
    const QPointF top = foot - QPointF(0, height);
    painter.drawLine(foot, top);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({top, top + QPointF(0.85, 0.33), top + QPointF(0, 0.66)}));
}

void paintEnemy(QPainter& painter, EntityKind kind, QPointF foot) {
    if (kind == EntityKind::ShootingEnemy) {
        painter.setBrush(kIron);
        painter.drawRoundedRect(QRectF(foot.x() - 0.38, foot.y() - 0.7, 0.76, 0.7), 0.12, 0.12);
        for (const auto& [colour, radius] : {std::pair(colours::kWhite, 0.22), {colours::kDanger, 0.13}}) {
            painter.setBrush(colour);
            painter.drawEllipse(foot - QPointF(0, 0.35), radius, radius);
        }
        return;
    }
    painter.setBrush(colours::kDanger);
    for (const double side : {-0.27, 0.0, 0.27}) {
        const QPointF root = foot + QPointF(side, side == 0 ? -0.55 : -0.35);
        if (kind == EntityKind::SpikyEnemy)
            painter.drawPolygon(
                QPolygonF({root - QPointF(0.14, 0), root + QPointF(0.6 * side, -0.42), root + QPointF(0.14, 0)}));
    }
    painter.setBrush(kind == EntityKind::SpikyEnemy ? kEnemy.darker(150) : kEnemy);
    painter.drawChord(QRectF(foot.x() - 0.42, foot.y() - 0.68, 0.84, 1.36), 0, 180 * 16);
    painter.setBrush(colours::kWhite);
    for (const double side : {-0.15, 0.15}) painter.drawEllipse(foot + QPointF(side, -0.32), 0.08, 0.09);
}

/// The art is made for the usual size, and stretched to the enemy's own.
void paintSizedEnemy(QPainter& painter, const Entity& enemy, QPointF foot) {
    const Entity usual;
    painter.save();
    painter.translate(foot);
    painter.scale(enemy.width / usual.width, enemy.height / usual.height);
    const bool flies = enemy.patrols() && enemy.axis == Axis::Vertical && enemy.back + enemy.forward > 0;
    for (const double side : {-1.0, 1.0}) {
        painter.setBrush(kEnemy.lighter(150));
        if (flies || (enemy.walks() && enemy.hop > 0))
            painter.drawPolygon(QPolygonF({{0.2 * side, -0.3}, {0.55 * side, -0.85}, {0.55 * side, -0.35}}));
    }
    paintEnemy(painter, enemy.kind, {0, 0});
    painter.setBrush(kEnemy.darker(190));
    for (const double side : {-0.22, 0.22}) {
        if (enemy.walks()) painter.drawEllipse(QPointF(side, -0.06), 0.16, 0.07);
    }
    painter.restore();
}

void paintCannon(QPainter& painter, QPointF foot) {
    painter.setBrush(kIron.darker(130));
    painter.drawPolygon(QPolygonF({foot + QPointF(-0.35, 0), foot + QPointF(0, -0.5), foot + QPointF(0.35, 0)}));
    painter.setBrush(kIron);
    painter.drawRoundedRect(QRectF(foot.x() - 0.5, foot.y() - 0.7, 1, 0.5), 0.08, 0.08);
    painter.setBrush(colours::kDanger);
    for (const double side : {-0.42, 0.32}) painter.drawRect(QRectF(foot.x() + side, foot.y() - 0.7, 0.1, 0.5));
}

void paintHazard(QPainter& painter, const QRectF& box, bool off) {
    painter.setPen(QPen(faded(colours::kDanger, off ? 0.5 : 1), 0.05, off ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(faded(colours::kFire, off ? 0.08 : 0.8));
    painter.drawRoundedRect(box, 0.1, 0.1);
    if (off) return;
    const double size = 0.32 * std::min({box.width(), box.height(), 1.5});
    const auto at = [&](double x, double y) { return box.center() + QPointF(x, y) * size; };
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours::kWhite);
    painter.drawPolygon(
        QPolygonF({at(0.3, -1.2), at(-0.7, 0.2), at(-0.05, 0.2), at(-0.3, 1.2), at(0.7, -0.2), at(0.05, -0.2)}));
}

void paintGem(QPainter& painter, const QRectF& box) {
    const QPointF top(box.center().x(), box.top());
    const QPointF bottom(box.center().x(), box.bottom());
    painter.setBrush(colours::kGem);
    painter.drawPolygon(QPolygonF({top, {box.right(), box.center().y()}, bottom}));
    painter.setBrush(colours::kGem.lighter(125));
    painter.drawPolygon(QPolygonF({top, {box.left(), box.center().y()}, bottom}));
}

/// Its emblem is the path of the fireballs that it gives.
void paintPowerUp(QPainter& painter, ShootingMode grants, QPointF centre) {
    painter.setBrush(grants == ShootingMode::None ? theme().muted : colours::kFire);
    painter.drawRoundedRect(QRectF(centre - QPointF(0.36, 0.36), QSizeF(0.72, 0.72)), 0.2, 0.2);
    painter.setPen(QPen(colours::kWhite, 0.08, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    const double hop = grants == ShootingMode::Bouncing ? 0.13 : 0;
    painter.drawPolyline(
        QPolygonF({centre + QPointF(-0.22, -hop), centre + QPointF(-0.05, hop), centre + QPointF(0.14, -hop / 2)}));
    painter.setBrush(colours::kWhite);
    if (grants != ShootingMode::None) painter.drawEllipse(centre + QPointF(0.14, -hop / 2), 0.07, 0.07);
}

}  // namespace

void paintFriend(QPainter& painter, Friend who, const QRectF& body, double turn) {
    const QColor colour = who == Friend::Circle ? colours::kCircle : colours::kRectangle;
    const double rounding = who == Friend::Circle ? body.width() / 2 : 0.12;
    painter.setPen(QPen(colour.darker(140), 0.06));
    painter.setBrush(colour);
    painter.drawRoundedRect(body.adjusted(0.03, 0.03, -0.03, -0.03), rounding, rounding);
    painter.setPen(Qt::NoPen);
    for (const double side : {-0.36, 0.36}) {
        const QPointF eye = body.center() + QTransform().rotateRadians(turn).map(QPointF(
                                                side, who == Friend::Circle ? -0.35 : 0.62 - body.height() / 2));
        painter.setBrush(colours::kWhite);
        painter.drawEllipse(eye, 0.26, 0.26);
        painter.setBrush(colours::kBlack);
        painter.drawEllipse(eye, 0.12, 0.12);
    }
}

void paintEntity(QPainter& painter, const Entity& entity, bool lit) {
    const QPointF foot = toScene(Vec2{entity.x, entity.y});
    const QPointF centre = foot - QPointF(0, 0.5);
    painter.setPen(Qt::NoPen);
    if (entity.kind == EntityKind::Gem) return paintGem(painter, toScene(boundsOf(entity)));
    if (entity.isFromFriends())
        return paintFriend(painter, entity.kind == EntityKind::Circle ? Friend::Circle : Friend::Rectangle,
                           toScene(boundsOf(entity)));
    if (entity.kind == EntityKind::Checkpoint)
        return paintFlag(painter, foot, 1.6, lit ? colours::kGoal : QColor(0x9A, 0xA6, 0xB4));
    if (entity.kind == EntityKind::PowerUp) return paintPowerUp(painter, entity.grants, centre);
    if (entity.kind == EntityKind::Plant) return paintPlant(painter, entity, entity.height);
    if (entity.kind == EntityKind::Cannon) return paintCannon(painter, foot);
    if (entity.kind == EntityKind::Hazard) return paintHazard(painter, toScene(hitBoxOf(entity)), lit);
    if (entity.isEnemy()) return paintSizedEnemy(painter, entity, foot);
    painter.setPen(QPen(colours::kGold.darker(125), 0.05));
    painter.setBrush(colours::kGold);
    painter.drawEllipse(centre, 0.22, 0.3);
}

void paintPlant(QPainter& painter, const Entity& plant, double risen) {
    const QRectF out = toScene(hitBoxOf(plant));
    const QRectF box = out.translated(0, plant.height - risen);
    const QRectF head(box.left() - 0.05, box.top(), box.width() + 0.1, 0.7 * box.height());
    painter.save();
    painter.setClipRect(out.adjusted(-1, -1, 1, 0), Qt::IntersectClip);
    painter.setPen(QPen(colours::kGoal.darker(130), 0.12, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(head.center(), QPointF(box.center().x(), box.bottom()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours::kDanger);
    painter.drawPie(head, 120 * 16, 300 * 16);
    painter.restore();
}

void paintBall(QPainter& painter, const QRectF& box) {
    painter.setPen(QPen(colours::kDanger, 0.06));
    painter.setBrush(kIron);
    painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
    painter.setPen(Qt::NoPen);
}

void paintPatrol(QPainter& painter, const Entity& entity) {
    const QRectF way =
        toScene(sweptAlong(Rect::at(hitBoxOf(entity).centre()), entity.axis, entity.back, entity.forward));
    const QPointF across = entity.axis == Axis::Horizontal ? QPointF(0, 0.2) : QPointF(0.2, 0);
    painter.setPen(penFor(painter, kEnemy, 1.2, Qt::DotLine));
    painter.drawLine(way.topLeft(), way.bottomRight());
    painter.setPen(penFor(painter, kEnemy, 1.2));
    for (const QPointF end : {way.topLeft(), way.bottomRight()}) painter.drawLine(end - across, end + across);
}

void paintCharacter(QPainter& painter, const QRectF& body, double facing, bool hurt) {
    const double unit = std::min(body.width(), body.height());
    painter.setPen(Qt::NoPen);
    painter.setBrush(hurt ? colours::kDanger : theme().accent);
    painter.drawRoundedRect(body, unit / 5, unit / 5);
    for (const double side : {-0.18, 0.18}) {
        const QPointF eye(body.center().x() + unit * (side + 0.12 * facing), body.top() + unit * 0.38);
        painter.setBrush(colours::kWhite);
        painter.drawEllipse(eye, unit * 0.13, unit * (hurt ? 0.04 : 0.17));
        if (hurt) continue;
        painter.setBrush(colours::kBlack);
        painter.drawEllipse(eye + QPointF(unit * 0.04 * facing, 0), unit * 0.06, unit * 0.08);
    }
}

void paintGoal(QPainter& painter, GoalKind kind, const QRectF& box) {
    if (kind == GoalKind::Zone) {
        painter.setBrush(faded(colours::kGoal, 0.14));
        painter.setPen(penFor(painter, colours::kGoal, 1, Qt::DashLine));
        painter.drawRect(box);
    }
    const double x = box.center().x() - (kind == GoalKind::Line ? 0 : 0.3);
    paintFlag(painter, {x, box.bottom()}, kind == GoalKind::Line ? box.height() : 1.9, colours::kGoal);
}

}  // namespace foothold::editor
