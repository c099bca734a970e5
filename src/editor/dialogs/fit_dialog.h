// The dialog that fits a character to a log.
#pragma once

#include <QDialog>

#include "editor/common/background_task.h"
#include "editor/document/document.h"
#include "fit/character_fit.h"

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QListWidget;

namespace foothold::editor {

/// Fits a character to a log of the user's game, shows the traces against the fit, and applies or saves the result.
class FitDialog : public QDialog {
    Q_OBJECT

public:
    FitDialog(const QString& path, Document& document, QWidget* window);

private:
    class Plot;

    void start();
    void showFit(const CharacterFit& fit);
    void save();
    /// With the body's size as it is set now.
    Character fitted() const;

    QString path_;
    Document* document_;
    std::vector<Trace> traces_;
    QStringList warnings_;
    std::optional<CharacterFit> fit_;
    BackgroundTask task_;
    QDoubleSpinBox* tileSize_;
    QDoubleSpinBox* tickRate_;
    QDoubleSpinBox* width_;
    QDoubleSpinBox* height_;
    QComboBox* upward_;
    QListWidget* list_;
    QLabel* summary_;
    Plot* plot_;
    QList<QPushButton*> needFit_;
};

}  // namespace foothold::editor
