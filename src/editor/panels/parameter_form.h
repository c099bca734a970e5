#pragma once

#include <QWidget>
#include <functional>
#include <vector>

#include "level/parameter.h"

class QFormLayout;
class QLabel;

namespace foothold::editor {

/// A column of fields made from parameter descriptions.
class ParameterForm : public QWidget {
public:
    /// Applies an edit, or says why not.
    using Apply = std::function<std::optional<Violation>(const ParameterValue&)>;

    explicit ParameterForm(QWidget* parent = nullptr);

    void addHeading(std::string_view text);
    /// A row of the caller's own making.
    void addRow(const QString& label, QWidget* field);

    /// Adds a field for each parameter. `read` gives what is being edited, or null; `write` stores it.
    template <class Owner>
    void bind(const Parameters<Owner>& parameters, std::function<const Owner*()> read,
              std::function<std::optional<Violation>(const Owner&, const QString& what)> write) {
        std::string_view group;
        for (const Parameter<Owner>& parameter : parameters) {
            if (std::exchange(group, parameter.group) != parameter.group) addHeading(group);
            const auto get = [&parameter, read]() -> std::optional<ParameterValue> {
                const Owner* owner = read();
                return owner != nullptr && parameter.applies(*owner) ? std::optional(parameter.get(*owner))
                                                                     : std::nullopt;
            };
            const auto apply = [&parameter, read, write](const ParameterValue& value) -> std::optional<Violation> {
                if (read() == nullptr) return std::nullopt;
                Owner edited = *read();
                parameter.set(edited, value);
                return write(edited, changeText(parameter.text));
            };
            addField(parameter.text, parameter.domain, get, apply);
        }
    }

    /// Shows the current values, and hides the fields that have no effect.
    void refresh();

    /// Shows why an edit of `field` was refused, under it.
    void report(QWidget* field, const std::optional<Violation>& violation);

private:
    using Get = std::function<std::optional<ParameterValue>()>;

    static QString changeText(const ParameterText& text);
    void addField(const ParameterText& text, const std::variant<Range, Flag, Choices>& domain, Get get,
                  const Apply& apply);

    QFormLayout* layout_;
    QLabel* complaint_ = nullptr;
    std::vector<std::pair<QWidget*, Get>> fields_;
};

}  // namespace foothold::editor
