// Message boxes and file dialogs.
#pragma once

#include <QString>
#include <functional>
#include <string>

class QWidget;

namespace foothold::editor {

/// Shows a message that may hold the user's own text, without blocking.
void showMessage(QWidget* window, const QString& headline, const QString& detail, bool trouble);
/// Asks where to save a file of that `kind`, beginning with `suggestion`. Empty if the user cancels.
QString chooseOutput(QWidget* window, const QString& title, const QString& kind, const QString& suggestion);
/// The same, and then saves `text` there and shows any failure.
void chooseAndSave(QWidget* window, const QString& title, const QString& kind, const QString& suggestion,
                   const std::string& text);
/// Asks for a character or player file, hands its path to `load`, and shows any `InputError`.
void chooseProfile(QWidget* window, const QString& title, const std::function<void(const std::string&)>& load);

}  // namespace foothold::editor
