// The dialog that fits a player to logged attempts.
#pragma once

#include <QDialog>

#include "editor/common/background_task.h"
#include "report/level_calibration_report.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QPlainTextEdit;

namespace foothold::editor {

class BusyBar;
class ScatterPlot;
class Workspace;

/// Fits a player to attempts, shows how well each model predicts them, and applies or saves the result.
class CalibrationDialog : public QDialog {
    Q_OBJECT

public:
    explicit CalibrationDialog(Workspace& workspace);

    void addFiles(const QStringList& paths);

private:
    /// A fit to single jumps, or else to whole levels.
    struct Result {
        std::optional<Calibration> jumps{};
        std::optional<LevelCalibration> levels{};

        bool hasPlayer() const { return jumps ? !jumps->shortage : !levels.value().shortage; }
        const Player& player() const { return jumps ? jumps->player : levels.value().player; }
        std::string report(Model model, ReportFormat format) const;
    };

    void start();
    void showResult();
    Model model() const;

    Workspace* workspace_;
    std::vector<std::string> files_;
    std::shared_ptr<const Result> result_;
    BackgroundTask task_;
    QCheckBox* runs_;
    QLabel* sources_;
    QComboBox* model_;
    BusyBar* busy_;
    QPlainTextEdit* report_;
    ScatterPlot* plot_;
    QList<QPushButton*> needFit_;
};

}  // namespace foothold::editor
