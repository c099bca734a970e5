#include <CLI/CLI.hpp>
#include <charconv>

#include "cli/invocation.h"
#include "formats/version.h"
#include "reach/parallel.h"

namespace foothold::cli {
namespace {

using Command = Exit (*)(const Invocation&);

/// An option whose text is one of `names`, which are in the order of `Enum`.
template <class Enum, class Target>
CLI::Option* addChoice(CLI::App& app, const std::string& option, Target& target, const std::vector<std::string>& names,
                       const std::string& help) {
    const auto store = [&target, names](const std::string& name) {
        target = static_cast<Enum>(std::find(names.begin(), names.end(), name) - names.begin());
    };
    return app.add_option_function<std::string>(option, store, help)->check(CLI::IsMember(names))->type_name("");
}

/// An option whose text is a plain decimal number from `least` to `most`.
template <class Number>
CLI::Option* addNumber(CLI::App& app, const std::string& option, Number& target, Number least, Number most,
                       const std::string& help) {
    const auto store = [=, &target](const std::string& text) {
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), target);
        if (error != std::errc() || end != text.data() + text.size() || !(target >= least && target <= most)) {
            throw CLI::ValidationError(option, "must be a number from " + CsvField(least).text() + " to " +
                                                   CsvField(most).text() + ", got " + text);
        }
    };
    return app.add_option_function<std::string>(option, store, help)
        ->type_name("N")
        ->default_str(CsvField(target).text());
}

void addSharedOptions(CLI::App& app, Invocation& call) {
    app.add_option("--character", call.character,
                   "default, tight, floaty, mario-ai or a file; the level's own if not given")
        ->type_name("NAME|FILE");
    app.add_option("--player", call.player, "novice, casual, skilled, expert or a file")
        ->type_name("NAME|FILE")
        ->capture_default_str();
    app.add_option("--model", "The difficulty model")->check(CLI::IsMember({"motor"}));
    addNumber(app, "--samples", call.samples, 1, kMostSamples, "Simulated tries at each edge");
    addNumber<std::uint64_t>(app, "--seed", call.seed, 0, std::numeric_limits<std::uint64_t>::max(),
                             "Seed of all random numbers");
    addNumber(app, "--threads", call.threads, 0, 4096, "Threads to use; 0 for one a core. Results do not depend on it");
    addChoice<ReportFormat>(app, "--format", call.format, {"text", "json", "csv"},
                            "Form of the result; text on a terminal if not given");
    app.add_option("--level", call.level, "Which level of a file with several; numbers count from 1")
        ->type_name("NAME|NUMBER");
    app.add_option("-o,--output", call.output, "Write the result to this file")->type_name("PATH");
}

int run(int argc, char** argv) {
    CLI::App app("Foothold finds every jump of a 2D platformer level, rates it, and proves it in Box2D.", "foothold");
    app.set_version_flag("--version", "foothold " + std::string(version()));
    app.footer("Exit codes: 0 success, 1 the level fails what was asked, 2 bad input or usage.");
    app.require_subcommand(0, 1);

    Invocation call;
    Command command = nullptr;
    const auto add = [&](const std::string& name, Command action, const std::string& help) -> CLI::App& {
        CLI::App& sub = *app.add_subcommand(name, help);
        sub.callback([&command, action] { command = action; });
        addSharedOptions(sub, call);
        return sub;
    };
    const auto addFiles = [&](CLI::App& sub, const std::string& name, const std::string& help) {
        return sub.add_option(name, call.files, help)->required()->type_name("");
    };

    addFiles(add("check", check, "Say whether each level can be finished, and count its traps"), "FILE", "Levels");
    addFiles(add("analyze", analyze, "List the surfaces, the edges with their chances, and the best route"), "FILE",
             "A level")
        ->expected(1);
    CLI::App& validation =
        add("validate", validate, "Replay every edge and the route in Box2D, and look for missing moves");
    addFiles(validation, "FILE", "A level")->expected(1);
    addNumber(validation, "--explore", call.exploreSeconds, 0.0, 36000.0, "Seconds of random play from each surface");
    validation.add_flag("--compare", call.compareEngines,
                        "Also play every simulated try in Box2D and compare the success rates; slow");
    addFiles(add("convert", convert, "Save a level in the format that OUT's extension names"), "FILES", "IN, then OUT")
        ->expected(2);
    CLI::App& description =
        add("describe", describe, "Print the level schema, the parameter reference, or a preset as a file to edit");
    addChoice<Topic>(description, "TOPIC", call.topic, {"schema", "parameters", "character", "player"}, "What to print")
        ->required();
    description.add_option("NAME", call.preset, "The character or player preset")->type_name("");

    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? 0 : static_cast<int>(Exit::BadInput);
    }
    if (command == nullptr) {
        std::cerr << app.help();
        return static_cast<int>(Exit::BadInput);
    }
    Exit exit = Exit::Success;
    withThreads(call.threads, [&] { exit = command(call); });
    return static_cast<int>(exit);
}

}  // namespace
}  // namespace foothold::cli

int main(int argc, char** argv) {
    try {
        return foothold::cli::run(argc, argv);
    } catch (const std::exception& error) {
        foothold::cli::logError(error.what());
        return static_cast<int>(foothold::cli::Exit::BadInput);
    }
}
