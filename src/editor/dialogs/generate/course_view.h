// The preview of a level as a 3D course.
#pragma once

#include <QWidget>

#include "formats/gltf/course_mesh.h"

namespace foothold::editor {

class Workspace;

/// The level on show as a 3D course, which follows every edit. Each platform has the colour of the jump that a player
/// takes from it. A drag turns it, and the wheel zooms.
class CourseView : public QWidget {
    Q_OBJECT

public:
    explicit CourseView(Workspace& workspace);

    /// Where a point of the course is drawn.
    QPointF pixelOf(Vec3 point) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void rebuild();
    /// x to the right, y up, and z toward the viewer.
    Vec3 turned(Vec3 direction) const;

    Workspace* workspace_;
    std::vector<Body3d> bodies_;
    std::vector<QColor> colours_;
    double yaw_ = 0.5;
    double pitch_ = 0.6;
    double zoom_ = 1;
    Vec3 middle_;
    double radius_ = 1;
    QPointF grabbed_;
    QPointF pan_;
};

}  // namespace foothold::editor
