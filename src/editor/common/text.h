// Converts text for Qt, and keeps the user's text from being read as markup.
#pragma once

#include <QCoreApplication>
#include <QString>
#include <filesystem>
#include <string_view>

namespace foothold::editor {

/// For code outside a `QObject`.
inline QString tr(const char* text) {
    return QCoreApplication::translate("Foothold", text);
}

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline std::filesystem::path pathOf(const QString& text) {
    return text.toLocal8Bit().toStdString();
}

inline QString capitalised(std::string_view words) {
    const QString text = qt(words);
    return text.left(1).toUpper() + text.mid(1);
}

/// For a menu, a tab or a button, where a lone & would mark a shortcut.
inline QString withoutMnemonic(QString text) {
    return text.replace('&', "&&");
}

/// For a tool tip, which would take tags for markup.
inline QString plainTip(const QString& text) {
    return "<p>" + text.toHtmlEscaped() + "</p>";
}

/// A key or a choice's name for people: `one_way` becomes `One way`.
inline QString titled(std::string_view key) {
    return capitalised(key).replace('_', ' ');
}

}  // namespace foothold::editor
