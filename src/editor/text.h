#pragma once

#include <QString>
#include <filesystem>
#include <string_view>

namespace foothold::editor {

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline std::filesystem::path pathOf(const QString& text) {
    return text.toLocal8Bit().toStdString();
}

/// A key or a choice's name for people: `one_way` becomes `One way`.
inline QString titled(std::string_view key) {
    QString text = qt(key).replace('_', ' ');
    return text.left(1).toUpper() + text.mid(1);
}

}  // namespace foothold::editor
