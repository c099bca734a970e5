// The window that a study's participant plays in.
#pragma once

#include <QDialog>
#include <QTimer>

#include "calibrate/study.h"
#include "editor/canvas/level_scene.h"
#include "editor/play/playtest.h"

class QLabel;
class QStackedWidget;
class QVBoxLayout;

namespace foothold::editor {

/// What a participant sees: a greeting, the trials with no overlay and no aids, the questions, and thanks.
class StudyWindow : public QDialog {
    Q_OBJECT

public:
    /// Throws `InputError`.
    StudyWindow(StudyPlan plan, QWidget* window);
    ~StudyWindow() override;
    StudyWindow(const StudyWindow&) = delete;
    StudyWindow& operator=(const StudyWindow&) = delete;

    const Study& study() const { return study_; }
    /// Null between trials.
    Playtest* playtest() { return playtest_.get(); }

    /// Asks first, unless the participant has not begun or has finished.
    void reject() override;

private:
    /// A page of text with room for more under it, in place of the last.
    QVBoxLayout* showPage(const QString& title, const QString& text);
    void greet();
    void play();
    void observe();
    void endTrial();
    void askRating(const Score& score);
    void askAtEnd();
    void thank();
    /// False, with the study ended, if `write` fails.
    bool record(const std::function<void()>& write);

    Study study_;
    bool underWay_ = false;
    LevelScene scene_;
    Canvas* canvas_;
    QLabel* status_;
    QPushButton* giveUp_;
    QStackedWidget* pages_;
    QTimer pause_;  ///< After a trial, so that its end is seen.
    std::unique_ptr<Playtest> playtest_;
};

}  // namespace foothold::editor
