#pragma once

#include <QTabWidget>
#include <functional>
#include <vector>

#include "editor/document/document.h"

class QLineEdit;

namespace foothold::editor {

class ParameterForm;

/// Edits the selected object, the character and the level as a whole.
class Inspector : public QTabWidget {
    Q_OBJECT

public:
    explicit Inspector(Document& document, QWidget* parent = nullptr);

    void addPage(QWidget* page, const QString& title);

    /// During play, only the character can be edited.
    void setPlaying(bool playing);

private:
    QWidget* makeSelectionPage();
    QWidget* makeCharacterPage();
    QWidget* makeLevelPage();
    ParameterForm* makeForm(const QString& name);
    template <class Owner>
    void bind(ParameterForm& form, const Parameters<Owner>& parameters, std::function<const Owner*()> read);
    void addIdField(ParameterForm& form);
    QLineEdit* addTextField(ParameterForm& form, const QString& label, std::function<std::string()> read,
                            std::function<Document::Refusal(const std::string&)> write);
    Document::Refusal putGoal(Goal goal, const QString& what);
    ObjectId selectedId() const;
    void refresh();

    Document* document_;
    int pageBeforePlay_ = 0;
    std::vector<std::function<void()>> refreshers_;
};

}  // namespace foothold::editor
