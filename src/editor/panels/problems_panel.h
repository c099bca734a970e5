// The Problems tab, with its fixes.
#pragma once

#include <QWidget>

#include "editor/analysis/analysis_view.h"
#include "generate/fixes/suggest.h"

class QLabel;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace foothold::editor {

class SoloMode;
class Workspace;

/// The level's problems and, for the one that is picked or for a picked arc, the fixes.
class ProblemsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProblemsPanel(Workspace& workspace);

signals:
    void counted(std::size_t problems);

private:
    void showProblems();
    void pickProblem(int row);
    void pickArc();
    void setFixRequest(std::optional<FixRequest> fixRequest, const QString& subject);
    void ask();
    void showFixes();

    Workspace* workspace_;
    SoloMode* solo_;
    std::shared_ptr<const AnalysisView> analysisView_;  ///< The one that is listed.
    std::optional<FixRequest> fixRequest_;
    QListWidget* problems_;
    QListWidget* fixes_;
    QLabel* subject_;
    QLabel* status_;
    QSpinBox* chance_;
    QPushButton* suggest_;
    QPushButton* apply_;
};

}  // namespace foothold::editor
