// The dialog that plots a generator's expressive range.
#pragma once

#include <QDialog>

#include "editor/common/background_task.h"
#include "generate/range.h"

class QComboBox;
class QLabel;
class QSpinBox;

namespace foothold::editor {

class BusyBar;
class RecipeForm;
class ScatterPlot;
class Workspace;

/// Generates many levels and plots two of their metrics. A click on a point opens that level.
class RangeDialog : public QDialog {
    Q_OBJECT

public:
    explicit RangeDialog(Workspace& workspace);

private:
    void start();
    void plot();
    void openLevel(std::size_t row);

    Workspace* workspace_;
    RecipeForm* form_;
    QSpinBox* count_;
    QComboBox* x_;
    QComboBox* y_;
    ScatterPlot* plot_;
    BusyBar* busy_;
    QLabel* status_;
    QPushButton* run_;
    QPushButton* export_;
    GenerationRequest request_;  ///< Of the rows.
    std::vector<RangeRow> rows_;
    BackgroundTask task_;
    BackgroundTask opening_;
};

}  // namespace foothold::editor
