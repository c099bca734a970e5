// The tabs under the canvas: problems, charts and figures.
#pragma once

#include <QTabWidget>
#include <memory>

#include "editor/analysis/analysis_view.h"

class QComboBox;
class QLabel;

namespace foothold::editor {

class Chart;
class EdgeTable;
class SoloMode;
class Workspace;

/// The level's problems, and the level in numbers: two charts, the table of edges, the figures of the whole level, and
/// the runs played.
class MetricsPanel : public QTabWidget {
    Q_OBJECT

public:
    explicit MetricsPanel(Workspace& workspace, QWidget* parent = nullptr);

    QSize sizeHint() const override { return {600, 165}; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makePathsPage();
    QWidget* makeFiguresPage();
    /// Only the page that is on show is kept current.
    void refresh();
    void showFigures();

    SoloMode* solo_;
    std::shared_ptr<const AnalysisView> analysisView_;  ///< The last one that had its analysis.
    Chart* route_;
    Chart* distribution_;
    QComboBox* metric_;
    EdgeTable* table_;
    std::array<QLabel*, 4> figures_{};
};

}  // namespace foothold::editor
