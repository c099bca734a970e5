// The tabs that edit the selection, the character and the level.
#pragma once

#include <QTabWidget>
#include <functional>
#include <vector>

#include "editor/document/document.h"

class QLineEdit;

namespace foothold::editor {

class ParameterForm;
class Workspace;

/// Edits the selected objects, the character and the level as a whole.
class Inspector : public QTabWidget {
    Q_OBJECT

public:
    explicit Inspector(Workspace& workspace, QWidget* parent = nullptr);

    void addPage(QWidget* page, const QString& title);

    /// During play, only the character can be edited.
    void setPlaying(bool playing);

signals:
    /// Enter was pressed in a field, so the keys can go back to the canvas.
    void entered();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeSelectionPage();

    QWidget* makeLevelPage();
    ParameterForm* makeForm(const QString& name);
    template <class Part>
    void bind(ParameterForm& form, const Parameters<Part>& parameters, Part Level::*part);
    template <class Object>
    QWidget* makeObjectForm(const QString& name, const Parameters<Object>& parameters,
                            std::vector<Object> Level::*list);

    QLineEdit* addTextField(ParameterForm& form, const QString& label, std::function<std::string()> read,
                            std::function<Document::Refusal(const std::string&)> write);
    Document::Refusal putGoal(Goal goal, const QString& what);

    void refresh();

    Workspace* workspace_;
    Document* document_;
    int pageBeforePlay_ = 0;
    std::vector<std::function<void()>> refreshers_;
};

}  // namespace foothold::editor
