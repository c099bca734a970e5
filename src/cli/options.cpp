#include "cli/options.h"

#include <algorithm>

namespace foothold::cli {
namespace {

template <class Owner>
CLI::Option* addParameter(CLI::App& app, const std::string& option, const Parameter<Owner>& parameter,
                          const std::function<void(const ParameterValue&)>& set) {
    const std::string help(parameter.text.help);
    if (const auto* choices = std::get_if<Choices>(&parameter.domain))
        return addChoice(app, option, {choices->names.begin(), choices->names.end()}, help,
                         [set](std::size_t index) { set(Choice{index}); });
    const auto* range = std::get_if<Range>(&parameter.domain);
    if (range == nullptr)
        return app.add_flag_callback(
            option, [set] { set(true); }, help);
    const auto store = [option, set, range](const std::string& text) {
        set(range->whole ? parseNumber(option, text, static_cast<int>(range->min), static_cast<int>(range->max))
                         : parseNumber(option, text, range->min, range->max));
    };
    return app.add_option_function<std::string>(option, store, help)
        ->type_name("N")
        ->default_str(decimal(std::get<double>(parameter.get(Owner{}))));
}

}  // namespace

CLI::Option* addChoice(CLI::App& app, const std::string& option, const std::vector<std::string>& names,
                       const std::string& help, const std::function<void(std::size_t)>& store) {
    const auto find = [store, names](const std::string& name) {
        store(static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin()));
    };
    return app.add_option_function<std::string>(option, find, help)->check(CLI::IsMember(names))->type_name("");
}

std::string flagFor(const ParameterText& text) {
    std::string option = "--" + std::string(text.key);
    std::ranges::replace(option, '_', '-');
    return option;
}

void addRecipeOptions(CLI::App& app, Invocation& call) {
    Generation& asked = call.generation;
    for (const Parameter<Recipe>& parameter : recipeParameters()) {
        // --seed is among the shared flags.
        if (app.get_option_no_throw(flagFor(parameter.text)) != nullptr) continue;
        addParameter(app, parameter.required ? "GENERATOR" : flagFor(parameter.text), parameter,
                     [&asked, &parameter](const ParameterValue& value) { asked.flags.emplace_back(&parameter, value); })
            ->required(parameter.required)
            ->group(parameter.required ? "Options" : "Recipe");
    }
    app.get_option("--seed")->each([&asked](const std::string&) { asked.seeded = true; });
    app.add_option("--points", asked.points, "A drawn curve: heights from 0 to 1, from the start to the goal.")
        ->delimiter(',')
        ->type_name("N,N,...")
        ->group("Recipe");
    CLI::Option* like =
        app.add_option("--like", asked.like, "Take the recipe and the character from a generated level.")
            ->type_name("FILE")
            ->excludes("--player", "--noise");
    for (const Parameter<Settings>& parameter : settingsParameters()) like->excludes(flagFor(parameter.text));
}

void addAnalysisOptions(CLI::App& app, Invocation& call) {
    app.add_option("--level", call.level, "Which level of a file with several; numbers count from 1.")
        ->type_name("NAME|NUMBER");
    app.add_option("--mapping", call.mapping,
                   "What is what in a Tiled, LDtk or legend file; else a foothold-mapping.json found with it.")
        ->type_name("FILE");
    app.add_option("--legend", call.legend, "The VGLC legend of a text grid; else one found beside it.")
        ->type_name("FILE");
    app.add_option("--character", call.character, "default, tight, floaty, mario-ai or a file; else the level's own.")
        ->type_name("NAME|FILE");
    app.add_option("--player", call.player, "novice, casual, skilled, expert or a file.")
        ->type_name("NAME|FILE")
        ->capture_default_str();
    for (const Parameter<Settings>& parameter : settingsParameters())
        addParameter(app, flagFor(parameter.text), parameter,
                     [&call, &parameter](const ParameterValue& value) { parameter.set(call.settings, value); });
    addChoice<Noise>(app, "--noise", call.noise, {kNoiseNames.begin(), kNoiseNames.end()},
                     "The boundary model's noise, in place of the player's own.");
    addNumber<std::uint64_t>(app, "--seed", call.settings.seed, 0, std::numeric_limits<std::uint64_t>::max(),
                             "Seed of all random numbers.");
}

}  // namespace foothold::cli
