// The By skill tab.
#pragma once

#include <QWidget>

#include "calibrate/skill_range.h"
#include "editor/common/background_task.h"

namespace foothold::editor {

class Chart;
class Workspace;

/// The chance to finish from a novice to an expert. It is worked out only while it is on show.
class SkillPanel : public QWidget {
public:
    explicit SkillPanel(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showPoints(const std::vector<SkillPoint>& points);

    Workspace* workspace_;
    Chart* chart_;
    QWidget* export_;
    std::shared_ptr<const Analysis> shown_;
    std::vector<SkillPoint> points_;
    BackgroundTask task_;
};

}  // namespace foothold::editor
