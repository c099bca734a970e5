// The dialog that fits a player to logged attempts.
#pragma once

#include <QDialog>

#include "calibrate/calibration.h"
#include "editor/common/background_task.h"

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
    void start();
    void showResult();
    Model model() const;

    Workspace* workspace_;
    std::vector<std::string> files_;
    std::shared_ptr<const Calibration> result_;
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
