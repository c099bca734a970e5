#include "cli/options.h"

#include <algorithm>

namespace foothold::cli {
namespace {

void addSetting(CLI::App& app, const Parameter<Settings>& parameter, Invocation& call) {
    std::string option = "--" + std::string(parameter.text.key);
    std::replace(option.begin(), option.end(), '_', '-');
    const std::string help(parameter.text.help);
    const auto set = [&call, &parameter](const ParameterValue& value) { parameter.set(call.settings, value); };
    if (const auto* choices = std::get_if<Choices>(&parameter.domain)) {
        addChoice(app, option, {choices->names.begin(), choices->names.end()}, help,
                  [set](std::size_t index) { set(Choice{index}); });
    } else if (const auto* range = std::get_if<Range>(&parameter.domain)) {
        const auto store = [option, set, range](const std::string& text) {
            set(range->whole ? parseNumber(option, text, static_cast<int>(range->min), static_cast<int>(range->max))
                             : parseNumber(option, text, range->min, range->max));
        };
        app.add_option_function<std::string>(option, store, help)
            ->type_name("N")
            ->default_str(decimal(std::get<double>(parameter.get(call.settings))));
    } else {
        app.add_flag_callback(
            option, [set] { set(true); }, help);
    }
}

}  // namespace

CLI::Option* addChoice(CLI::App& app, const std::string& option, const std::vector<std::string>& names,
                       const std::string& help, const std::function<void(std::size_t)>& store) {
    const auto find = [store, names](const std::string& name) {
        store(static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin()));
    };
    return app.add_option_function<std::string>(option, find, help)->check(CLI::IsMember(names))->type_name("");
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
    for (const Parameter<Settings>& parameter : settingsParameters()) addSetting(app, parameter, call);
    addChoice<Noise>(app, "--noise", call.noise, {kNoiseNames.begin(), kNoiseNames.end()},
                     "The boundary model's noise, in place of the player's own.");
    addNumber<std::uint64_t>(app, "--seed", call.settings.seed, 0, std::numeric_limits<std::uint64_t>::max(),
                             "Seed of all random numbers.");
}

}  // namespace foothold::cli
