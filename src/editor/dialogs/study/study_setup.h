// The dialog that sets up a jump study.
#pragma once

#include <QDialog>

#include "calibrate/study.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace foothold::editor {

/// Where the researcher chooses what is played and where the results go.
class StudySetup : public QDialog {
    Q_OBJECT

public:
    StudySetup(QWidget* window, const QString& folder);

    void addFiles(const QStringList& paths);

private:
    void setKind();
    void add(const Level& level);
    void begin();

    std::vector<Level> levels_;
    QComboBox* kind_;
    QListWidget* list_;
    QSpinBox* warmUps_;
    QSpinBox* trials_;
    QCheckBox* asks_;
    QLineEdit* folder_;
};

}  // namespace foothold::editor
