// The flags that both programs take.
#pragma once

#include <CLI/CLI.hpp>
#include <charconv>

#include "cli/invocation.h"

namespace foothold::cli {

/// An option whose text is one of `names`. `store` gets its position.
CLI::Option* addChoice(CLI::App& app, const std::string& option, const std::vector<std::string>& names,
                       const std::string& help, const std::function<void(std::size_t)>& store);

/// The same for an enumeration, whose values are in the order of `names`.
template <class Enum, class Target>
CLI::Option* addChoice(CLI::App& app, const std::string& option, Target& target, const std::vector<std::string>& names,
                       const std::string& help) {
    return addChoice(app, option, names, help, [&target](std::size_t index) { target = static_cast<Enum>(index); });
}

/// Reads a plain decimal number from `least` to `most`.
template <class Number>
Number parseNumber(const std::string& option, const std::string& text, Number least, Number most) {
    Number number{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error == std::errc() && end == text.data() + text.size() && number >= least && number <= most) return number;
    throw CLI::ValidationError(option, std::string("must be a ") + (std::is_integral_v<Number> ? "whole " : "") +
                                           "number from " + CsvField(least).text() + " to " + CsvField(most).text() +
                                           ", got " + text);
}

template <class Number, class Target>
CLI::Option* addNumber(CLI::App& app, const std::string& option, Target& target, Number least, Number most,
                       const std::string& help) {
    const auto store = [=, &target](const std::string& text) { target = parseNumber(option, text, least, most); };
    return app.add_option_function<std::string>(option, store, help)
        ->type_name("N")
        ->default_str(CsvField(target).text());
}

/// The options that choose the level, the character, the player and the settings of an analysis.
void addAnalysisOptions(CLI::App& app, Invocation& call);

/// The generator, and a flag for each part of a recipe. They come after the options above.
void addRecipeOptions(CLI::App& app, Invocation& call);

/// `--give-up`.
std::string flagFor(const ParameterText& text);

}  // namespace foothold::cli
