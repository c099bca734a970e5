// Describes each field of a struct once, for files, forms, the schema and the docs.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace foothold {

/// The values that a number may take, both ends included.
struct Range {
    double min = 0;
    double max = 0;
    bool whole = false;  ///< Only whole numbers.
};

/// A yes-or-no parameter.
struct Flag {};

/// The names of an enumeration's values, in the enumeration's order.
struct Choices {
    std::vector<std::string_view> names;
};

/// One of `Choices`, by position.
struct Choice {
    std::size_t index = 0;
    friend bool operator==(Choice, Choice) = default;
};

using ParameterValue = std::variant<double, bool, Choice>;

/// What people read about a parameter.
struct ParameterText {
    std::string_view key;    ///< Its name in files.
    std::string_view label;  ///< Its name in the inspector.
    std::string_view unit;
    std::string_view help;
};

/// The one description of a parameter, read by the file reader, its messages, the inspector, the schema and the
/// reference page. Its default is its value in a default-made `Owner`.
template <class Owner>
struct Parameter {
    ParameterText text;
    std::variant<Range, Flag, Choices> domain;
    std::function<ParameterValue(const Owner&)> get;
    std::function<void(Owner&, const ParameterValue&)> set;
    std::function<bool(const Owner&)> applies = [](const Owner&) { return true; };
    std::string_view group{};  ///< The heading it stands under.
    bool required = false;     ///< A file must give it.
    bool quiet = false;        ///< It is saved only where it is not the default.
    bool coop = false;         ///< It belongs to co-op levels alone.

    Parameter when(std::function<bool(const Owner&)> condition) && {
        applies = std::move(condition);
        return std::move(*this);
    }
    Parameter rare() && {
        quiet = true;
        return std::move(*this);
    }
    Parameter inCoop() && {
        coop = quiet = true;
        return std::move(*this);
    }
    Parameter needed() && {
        required = true;
        return std::move(*this);
    }
};

template <class Owner>
using Parameters = std::vector<Parameter<Owner>>;

template <class Owner>
Parameter<Owner> number(double Owner::*field, Range range, ParameterText text) {
    return {text, range, [field](const Owner& owner) { return ParameterValue(owner.*field); },
            [field](Owner& owner, const ParameterValue& value) { owner.*field = std::get<double>(value); }};
}

template <class Owner>
Parameter<Owner> count(int Owner::*field, Range range, ParameterText text) {
    range.whole = true;
    return {text, range, [field](const Owner& owner) { return ParameterValue(static_cast<double>(owner.*field)); },
            [field](Owner& owner, const ParameterValue& value) {
                owner.*field = static_cast<int>(std::get<double>(value));
            }};
}

template <class Owner>
Parameter<Owner> flag(bool Owner::*field, ParameterText text) {
    return {text, Flag{}, [field](const Owner& owner) { return ParameterValue(owner.*field); },
            [field](Owner& owner, const ParameterValue& value) { owner.*field = std::get<bool>(value); }};
}

template <class Owner, class Enum>
Parameter<Owner> choice(Enum Owner::*field, std::vector<std::string_view> names, ParameterText text) {
    return {text, Choices{std::move(names)},
            [field](const Owner& owner) { return ParameterValue(Choice{static_cast<std::size_t>(owner.*field)}); },
            [field](Owner& owner, const ParameterValue& value) {
                owner.*field = static_cast<Enum>(std::get<Choice>(value).index);
            }};
}

/// The two flags of anything that is placed in the editor.
template <class Owner>
Parameters<Owner> withEditorFlags(Parameters<Owner> parameters) {
    parameters.push_back(
        flag(&Owner::hidden, {"hidden", "Hidden", "", "Not drawn while editing. It still counts, and shows in play."})
            .rare());
    parameters.push_back(
        flag(&Owner::locked, {"locked", "Locked", "", "The mouse cannot pick it, and no suggested fix changes it."})
            .rare());
    return parameters;
}

/// Appends `members` to `all` under one heading.
template <class Owner>
void addGroup(Parameters<Owner>& all, std::string_view heading, Parameters<Owner> members) {
    for (Parameter<Owner>& member : members) {
        member.group = heading;
        all.push_back(std::move(member));
    }
}

/// A broken validity rule: the key at fault, and the cause with the way out.
struct Violation {
    std::string_view key;
    std::string cause;
};

/// Says why `value` is out of `range`, if it is.
std::optional<Violation> checkRange(const ParameterText& text, Range range, double value);

/// The first number of `owner` that is out of its range.
template <class Owner>
std::optional<Violation> checkRanges(const Owner& owner, const Parameters<Owner>& parameters) {
    for (const Parameter<Owner>& parameter : parameters) {
        const auto* range = std::get_if<Range>(&parameter.domain);
        if (range == nullptr) continue;
        if (auto violation = checkRange(parameter.text, *range, std::get<double>(parameter.get(owner))))
            return violation;
    }
    return std::nullopt;
}

}  // namespace foothold
