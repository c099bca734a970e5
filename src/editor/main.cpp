#include <QApplication>

#include "cli/options.h"
#include "editor/dialogs/study/study_setup.h"
#include "editor/overlays/image_export.h"
#include "editor/shell/main_window.h"
#include "editor/workspace/coop_mode.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"
#include "formats/version.h"
#include "import/level_files.h"

namespace foothold::editor {
namespace {

struct Request {
    cli::Invocation call;
    std::optional<std::string> file;
    bool tutorial = false;
    std::optional<std::string> study;
    std::optional<std::string> image;
    std::optional<std::string> deathLog;
    OverlayChoice overlay;
    std::optional<CoopView> coopView;
    std::optional<std::string> selection;
    std::vector<std::string> pair;
};

template <std::size_t N>
std::vector<std::string> keysOf(const std::array<Named, N>& names) {
    std::vector<std::string> keys;
    keys.reserve(N);
    for (const Named& name : names) keys.emplace_back(name.key);
    return keys;
}

void addOptions(CLI::App& parser, Request& request) {
    CLI::Option* file =
        parser.add_option("FILE", request.file, "The level to open; the welcome screen if not given.")->type_name("");
    parser.add_flag("--tutorial", request.tutorial, "Open the tutorial level.")->excludes(file);
    CLI::Option* image = parser
                             .add_option("--export-image", request.image,
                                         "Draw the level into a .png or .svg file and exit; needs no display.")
                             ->type_name("OUT")
                             ->needs(file);
    std::vector<std::string> overlays = keysOf(kOverlayNames);
    std::ranges::copy(keysOf(kCoopViewNames), std::back_inserter(overlays));
    cli::addChoice(parser, "--overlay", overlays, "What to draw over the level; the last five are for co-op levels.",
                   [&request](std::size_t index) {
                       if (index < kOverlayNames.size()) request.overlay.kind = static_cast<OverlayKind>(index);
                       if (index >= kOverlayNames.size())
                           request.coopView = static_cast<CoopView>(index - kOverlayNames.size());
                       if (request.overlay.kind == OverlayKind::None) request.coopView = CoopView::Gems;
                   });
    cli::addChoice<EdgeMetric>(parser, "--metric", request.overlay.metric, keysOf(kEdgeMetricNames),
                               "What colours the route and the heatmaps.");
    cli::addChoice<Direction>(parser, "--direction", request.overlay.direction, keysOf(kDirectionNames),
                              "Whose edges colour a platform.");
    std::vector<std::string> pathMetrics;
    pathMetrics.reserve(kPathMetrics.size());
    for (const PathMetric metric : kPathMetrics) pathMetrics.emplace_back(keyOf(metric));
    cli::addChoice<PathMetric>(parser, "--path-metric", request.overlay.pathMetric, pathMetrics,
                               "What the easiest path is easiest by.");
    parser.add_option("--select", request.selection, "Also draw the edges of this platform.")
        ->type_name("ID")
        ->needs(image);
    parser.add_option("--pair", request.pair, "Single out this edge, or draw the boundary arcs of these two surfaces.")
        ->type_name("FROM TO")
        ->expected(2)
        ->needs(image);
    parser
        .add_option("--logged-deaths", request.deathLog,
                    "Draw the deaths in this log of attempts over the death heatmap.")
        ->type_name("CSV")
        ->needs(file)
        ->excludes("--overlay");
    cli::addNumber(parser, "--tile-px", request.call.tilePixels, 0.001, 1e6,
                   "Pixels in a tile, where that log gives places in pixels.");
    cli::addAnalysisOptions(parser, request.call);
    parser.get_option("--character")->needs(image);
    parser.add_option("--study", request.study, "Set up a jump study whose results go to this folder.")
        ->type_name("FOLDER");
    for (const char* option : {"--level", "--mapping", "--legend"}) parser.get_option(option)->needs(file);
}

LevelLog deathLogOf(const Request& request) {
    if (!request.deathLog) return {};
    LevelLog log = readLevelLog(readSource(*request.deathLog), request.call.tilePixels);
    for (const std::string& warning : log.warnings) cli::logWarning(warning);
    return log;
}

void drawImage(const Request& request, const Settings& settings, const LevelLog& deaths) {
    const std::string& file = request.file.value();
    checkImageName(request.image.value());
    const Level level = cli::LevelSource(request.call).readOne(file);
    if (level.isCoop()) return exportCoopImage(*request.image, level, request.coopView.value_or(CoopView::Exclusive));
    if (request.coopView && request.overlay.kind != OverlayKind::None)
        throw InputError(file, {}, "that overlay is for co-op levels");
    const auto analysis = std::make_shared<const Analysis>(analyse(level, settings));
    const Graph& graph = *analysis->graph;
    AnalysisView analysisView = analysisViewOf(analysis);
    analysisView.lost = unreachableItemsOf(*analysis);
    if (request.overlay.kind == OverlayKind::Easiest)
        analysisView.paths = std::make_shared<const Paths>(pathsOf(*analysis));

    OverlayState state;
    state.setAnalysisView(std::make_shared<const AnalysisView>(std::move(analysisView)));
    state.setChoice(request.overlay);
    state.setLoggedDeaths(deaths.deathsIn(std::filesystem::absolute(file), level.name));
    if (request.deathLog && state.loggedDeaths().empty())
        cli::logWarning(*request.deathLog + " has no death in this level");
    if (request.overlay.kind == OverlayKind::Unconfirmed && graph.proved)
        state.setValidationResult(std::make_shared<const ValidationResult>(
            ValidationResult{analysis, validate(*analysis, {settings.seed, 0})}));
    if (request.selection) {
        if (findPlatform(level.platforms, {*request.selection}) == nullptr)
            throw InputError(file, {}, "it has no platform " + excerpt(*request.selection));
        state.setSelection(ObjectId{*request.selection});
    }
    for (const std::string& id : request.pair) cli::surfaceNamed(graph, file, id);
    if (!request.pair.empty()) state.setFocus(EdgeName{request.pair.front(), request.pair.back()});
    ReadOptions options = cli::LevelSource(request.call).options();
    options.withArt = true;
    const LevelFile again = readLevels(std::filesystem::path(file), options);
    const auto number =
        static_cast<std::size_t>(std::ranges::find(again.levels, level.name, &Level::name) - again.levels.begin());
    exportImage(*request.image, level, state,
                number < again.art.size() ? std::make_shared<const Art>(again.art[number]) : nullptr);
}

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

cli::Exit run(int argc, char** argv) {
    CLI::App parser("Foothold's level editor.", "foothold-editor");
    parser.set_version_flag("--version", "foothold-editor " + std::string(version()));
    Request request;
    addOptions(parser, request);
    try {
        parser.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return parser.exit(error) == 0 ? cli::Exit::Success : cli::Exit::BadInput;
    }
    for (const auto& [option, matters] : {std::pair("--metric", request.overlay.usesMetric()),
                                          {"--direction", request.overlay.kind == OverlayKind::Platforms},
                                          {"--path-metric", request.overlay.kind == OverlayKind::Easiest}}) {
        if (parser.count(option) > 0 && !matters)
            cli::logWarning(std::string(option) + " has no effect on this overlay");
    }
    const Settings settings = cli::settingsOf(request.call);
    const LevelLog deaths = deathLogOf(request);
    if (request.deathLog) request.overlay.kind = OverlayKind::Deaths;
    if (request.image) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qInstallMessageHandler(
            [](QtMsgType, const QMessageLogContext&, const QString&) {});  // Qt's notes on a missing desktop.
    } else if (request.file) {
        cli::LevelSource(request.call).readOne(*request.file);  // A bad file fails here, with no window.
    }
    if (!hasDisplay())
        throw std::runtime_error(
            "there is no display to open the window on; --export-image and `foothold analyze` work without one");

    int count = 1;
    const QApplication application(count, argv);
    QApplication::setOrganizationName("Foothold");
    QApplication::setApplicationName("Foothold");
    if (request.image) {
        drawImage(request, settings, deaths);
        return cli::Exit::Success;
    }
    MainWindow window;
    window.workspace().setSettings(settings);
    window.workspace().solo().setOverlay(request.overlay);
    if (request.coopView) window.workspace().coop().setView(*request.coopView);
    window.resume();
    window.show();
    if (request.file)
        window.files().open(QString::fromLocal8Bit(request.file->c_str()), request.call.level,
                            cli::LevelSource(request.call).options());
    if (request.deathLog) window.workspace().solo().showLoggedDeaths(deaths);
    if (request.tutorial && window.workspace().document().page().standIn)
        window.files().openSample(embeddedSamples().front());
    if (request.study) (new StudySetup(&window, QString::fromLocal8Bit(request.study->c_str())))->open();
    QApplication::exec();
    return cli::Exit::Success;
}

}  // namespace
}  // namespace foothold::editor

int main(int argc, char** argv) {
    try {
        return static_cast<int>(foothold::editor::run(argc, argv));
    } catch (const std::exception& error) {
        foothold::cli::logError(error.what());
        return static_cast<int>(foothold::cli::Exit::BadInput);
    }
}
