// The line above the canvas that gives the verdict.
#pragma once

#include <QWidget>

#include "editor/workspace/level_mode.h"

class QLabel;

namespace foothold::editor {

/// The answer in one line, above the canvas: can the level be finished, how likely is that, and what is hardest.
class VerdictBar : public QWidget {
    Q_OBJECT

public:
    explicit VerdictBar(QWidget* parent = nullptr);

    /// None while the first analysis runs.
    void showHeadline(const std::optional<Headline>& headline);
    void showDescription(const QString& text);
    void showFailure(const QString& cause);

private:
    void showVerdict(const QString& text, const QColor& colour);

    QLabel* verdict_;
    QLabel* figures_;
    QLabel* description_;
};

}  // namespace foothold::editor
