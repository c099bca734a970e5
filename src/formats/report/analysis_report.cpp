#include "formats/report/analysis_report.h"

#include <fmt/format.h>

#include <algorithm>

#include "formats/version.h"

namespace foothold {
namespace {

std::optional<std::string> idOf(const Graph& graph, std::optional<SurfaceIndex> surface) {
    return surface ? std::optional(graph.surfaces[*surface].id.text) : std::nullopt;
}

Record surfaceRecord(const Graph& graph, SurfaceIndex index) {
    const Surface& surface = graph.surfaces[index];
    return Record()
        .add("id", surface.id.text)
        .add("x_min", surface.left)
        .add("x_max", surface.right)
        .add("y", surface.y)
        .add("reachable", graph.standings[index].reachable)
        .add("trap", graph.standings[index].trap)
        .add("within_goal", surface.withinGoal);
}

/// The plain facts of a move. By default it is of no move, and serves for the CSV header.
struct MoveFacts {
    std::optional<std::string> from;
    std::optional<std::string> to;
    EdgeKind kind = EdgeKind::Walk;
    bool chained = false;
    Rating rating;

    Record record() const {
        return Record()
            .add("from", from)
            .add("to", to)
            .add("kind", keyOf(kind))
            .add("chained", chained)
            .add("technique", keyOf(rating.technique))
            .add("difficulty", rating.difficulty())
            .add("probability", rating.probability.value)
            .add("probability_low", rating.probability.low)
            .add("probability_high", rating.probability.high)
            .add("death_probability", rating.deathShare())
            .add("window_ms", rating.window ? std::optional(std::round(1e4 * *rating.window) / 10) : std::nullopt);
    }
};

Record moveRecord(const Analysis& analysis, MoveIndex index) {
    const Graph& graph = *analysis.graph;
    const Move& move = graph.moves[index];
    const Stance& from = graph.stances[move.from];
    return MoveFacts{idOf(graph, from.surface), idOf(graph, move.to), graph.kindOf(index), from.landing.has_value(),
                     analysis.ratings[index]}
        .record();
}

std::string missesJson(const Graph& graph, const Rating& rating) {
    constexpr std::array<std::string_view, 3> kEnds{"dead", "surface", "goal"};
    std::vector<std::string> items;
    items.reserve(rating.misses.size());
    for (const Miss& miss : rating.misses) {
        items.push_back(inlineObject({field("end", kEnds.at(static_cast<std::size_t>(miss.kind))),
                                      field("surface", idOf(graph, miss.surface)), field("share", miss.share),
                                      field("x", miss.place.x), field("y", miss.place.y)}));
    }
    return inlineList(items);
}

std::string witnessJson(const Witness& witness) {
    std::vector<std::string> spans;
    for (auto first = witness.buttons.begin(); first != witness.buttons.end();) {
        const auto last = std::find_if(first, witness.buttons.end(), [&](Buttons b) { return b != *first; });
        spans.push_back(
            inlineObject({field("ticks", static_cast<int>(last - first)), field("move", static_cast<int>(first->steer)),
                          field("run", first->run), field("jump", first->jump)}));
        first = last;
    }
    return inlineObject({field("x", witness.start.position.x), field("y", witness.start.position.y),
                         field("clock", witness.start.clock), field("lead_ticks", witness.leadTicks),
                         member("buttons", inlineList(spans))});
}

std::string json(const Subject& subject, const Analysis& analysis) {
    const Graph& graph = *analysis.graph;
    const auto detailed = [&](MoveIndex move) {
        return moveRecord(analysis, move)
            .nest("misses", missesJson(graph, analysis.ratings[move]))
            .nest("witness", witnessJson(graph.witnessOf(move)));
    };
    std::vector<Record> surfaces;
    std::vector<Record> edges;
    std::vector<Record> route;
    for (const SurfaceIndex surface : graph.surfaces.indices()) surfaces.push_back(surfaceRecord(graph, surface));
    for (const Edge& edge : graph.edges) edges.push_back(detailed(edge.move));
    for (const MoveIndex move : analysis.route) route.push_back(detailed(move));
    return provenanceOf(subject, analysis.settings)
               .add("completable", graph.completable())
               .add("completion_probability", analysis.finishChance)
               .add("traps", graph.trapCount())
               .add("unreachable", graph.unreachableCount())
               .nest("surfaces", jsonList(surfaces, 1))
               .nest("edges", jsonList(edges, 1))
               .nest("route", jsonList(route, 1))
               .jsonBlock(0) +
           "\n";
}

std::string csv(const Subject& subject, const Analysis& analysis) {
    const Record provenance = provenanceOf(subject, analysis.settings);
    std::vector<Record> rows;
    for (const Edge& edge : analysis.graph->edges)
        rows.push_back(Record(provenance).append(moveRecord(analysis, edge.move)));
    return csvTable(Record(provenance).append(MoveFacts().record()), rows);
}

std::string surfaceList(const Graph& graph, std::string_view heading, bool (*listed)(const Surface&, const Standing&)) {
    constexpr std::size_t kMostListed = 12;
    std::vector<std::string> lines;
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        const Surface& surface = graph.surfaces[index];
        if (!listed(surface, graph.standings[index])) continue;
        lines.push_back(fmt::format("  {}  (x {} to {}, y {})", surface.id.text, decimal(surface.left),
                                    decimal(surface.right), decimal(surface.y)));
    }
    if (lines.size() > kMostListed) {
        lines[kMostListed - 1] = fmt::format("  and {} more", lines.size() - kMostListed + 1);
        lines.resize(kMostListed);
    }
    return lines.empty() ? "" : fmt::format("\n{}:\n{}\n", heading, fmt::join(lines, "\n"));
}

std::string routeTable(const Analysis& analysis) {
    const Graph& graph = *analysis.graph;
    const auto nameOf = [&](MoveIndex move) { return originName(graph, move) + " -> " + targetName(graph, move); };
    std::size_t width = 0;
    for (const MoveIndex move : analysis.route) width = std::max(width, nameOf(move).size());
    std::string text = "\nBest route:\n";
    for (const MoveIndex move : analysis.route) {
        if (graph.moves[move].from == Graph::kStart && graph.isFormality(move)) continue;
        const Rating& rating = analysis.ratings[move];
        std::string line =
            fmt::format("  {:<{}}  {:<11}  {:>4}  {:>7}  {}", nameOf(move), width, wordsFor(rating.technique),
                        percent(rating.probability.value), rating.window ? windowText(*rating.window) : "",
                        missesText(graph, move, rating));
        line.erase(line.find_last_not_of(' ') + 1);
        text += line + "\n";
    }
    return text;
}

std::string text(const Subject& subject, const Analysis& analysis) {
    const Graph& graph = *analysis.graph;
    std::string text =
        fmt::format("{}: {}.\n{}, {}; character {}.\n", subject.level, verdictText(verdictOf(graph)),
                    counted(graph.surfaces.size(), "surface"), counted(graph.edges.size(), "edge"), subject.character);
    if (graph.completable()) {
        text += fmt::format("Chance to finish on one life, for the simulated player \"{}\": {}.\n",
                            analysis.settings.player.name, percent(analysis.finishChance));
        text += routeTable(analysis);
        text += surfaceList(graph, "Traps", [](const Surface&, const Standing& standing) { return standing.trap; });
    }
    text += surfaceList(graph, "Unreachable", [](const Surface& surface, const Standing& standing) {
        return !standing.reachable && !surface.withinGoal;
    });
    return printable(text);
}

}  // namespace

Record provenanceOf(const Subject& subject, const MotorSettings& settings) {
    return Record()
        .add("file", subject.file)
        .add("level", subject.level)
        .add("character", subject.character)
        .add("model", "motor")
        .add("player", settings.player.name)
        .add("samples", settings.samples)
        .add("seed", settings.seed)
        .add("version", version());
}

std::string analysisReport(const Subject& subject, const Analysis& analysis, ReportFormat format) {
    if (format == ReportFormat::Text) return text(subject, analysis);
    return format == ReportFormat::Json ? json(subject, analysis) : csv(subject, analysis);
}

}  // namespace foothold
