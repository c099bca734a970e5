// The dialog that generates levels.
#pragma once

#include <QDialog>
#include <QTimer>
#include <array>

#include "editor/dialogs/generate/recipe_form.h"

class QGridLayout;

namespace foothold::editor {

class Candidate;

/// A recipe, and candidates from consecutive seeds, which are made again whenever it changes. The chosen one opens in
/// a tab; a filled stretch, or a co-op level made from the one on show, is applied as one undo step.
class GenerateDialog : public QDialog {
    Q_OBJECT

public:
    explicit GenerateDialog(Workspace& workspace, RecipeForm::Between between = {});

    void accept() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void start();
    void refresh();
    const Candidate& chosen() const;

    Workspace* workspace_;
    RecipeForm* form_;
    QGridLayout* grid_;
    std::array<Candidate*, 4> candidates_{};
    QPushButton* use_;
    QPushButton* stop_;
    QTimer settle_;
};

}  // namespace foothold::editor
