#include "report/analysis_report.h"

#include <fmt/format.h>

#include <algorithm>

#include "formats/native/buttons_json.h"
#include "reach/graph/route_time.h"

namespace foothold {
namespace {

std::string missesJson(const Graph& graph, const Rating& rating) {
    constexpr std::array<std::string_view, 4> kEnds{"dead", "surface", "goal", "stuck"};
    std::vector<std::string> items;
    items.reserve(rating.misses.size());
    for (const Miss& miss : rating.misses) {
        items.push_back(inlineObject(
            {field("end", kEnds.at(static_cast<std::size_t>(miss.kind))),
             field("surface", miss.surface ? std::optional(graph.surfaces[*miss.surface].id.text) : std::nullopt),
             field("share", miss.share), field("x", miss.place.x), field("y", miss.place.y)}));
    }
    return inlineList(items);
}

std::string witnessJson(const Witness& witness) {
    return inlineObject({field("x", witness.start.position.x), field("y", witness.start.position.y),
                         field("clock", witness.start.clock), field("lead_ticks", witness.leadTicks),
                         member("buttons", inlineList(spansOf(witness.buttons)))});
}

void writeAnalysisJson(const Subject& subject, const Analysis& analysis, const TextSink& sink) {
    const Graph& graph = *analysis.graph;
    const MoveRecords records(analysis);
    const auto detailed = [&](MoveIndex move) {
        Record record = records[move];
        record.nest("misses", missesJson(graph, analysis.ratings[move]))
            .nest("witness", graph.proved ? witnessJson(graph.witnessOf(move)) : "null");
        return record;
    };
    const Paths paths = pathsOf(analysis);
    const UnreachableItems lost = unreachableItemsOf(analysis);
    JsonStream json(sink, provenanceOf(subject, analysis.settings).append(levelRecord(analysis, paths, lost)));
    json.nest("surfaces", [&](const RecordSink& add) { listSurfaces(analysis, add); });
    json.nest("items", [&](const RecordSink& add) { listItems(analysis, lost, add); });
    json.nest("edges", [&](const RecordSink& add) {
        for (const Edge& edge : graph.edges) add(detailed(edge.move));
    });
    json.nest("route", [&](const RecordSink& add) {
        for (const MoveIndex move : analysis.route) add(detailed(move));
    });
    json.nest("paths", [&](const RecordSink& add) { listPaths(analysis, paths, add); });
    json.nest("distributions", [&](const RecordSink& add) { listDistributions(paths, add); });
    json.nest("deaths", [&](const RecordSink& add) { listDeaths(analysis, add); });
    json.finish();
}

void writeEdgesCsv(const Subject& subject, const Analysis& analysis, const TextSink& sink) {
    const Record provenance = provenanceOf(subject, analysis.settings);
    sink(Record(provenance).append(blankEdgeRecord()).csvHeader());
    listEdges(analysis, csvLines(provenance, sink));
}

/// The figure that the model gives beside the probability.
std::string detailOf(const Rating& rating) {
    if (!rating.modelled) return "no arc";
    if (rating.arcs) return fmt::format("weight {:.1f}", rating.difficulty);
    if (rating.margin) return fmt::format("margin {:.2f}", *rating.margin);
    return rating.window ? windowText(*rating.window) : "";
}

std::string shortList(std::string_view heading, std::vector<std::string> lines) {
    constexpr std::size_t kMostListed = 12;
    if (lines.size() > kMostListed) {
        lines[kMostListed - 1] = fmt::format("  and {} more", lines.size() - kMostListed + 1);
        lines.resize(kMostListed);
    }
    return lines.empty() ? "" : fmt::format("\n{}:\n{}\n", heading, fmt::join(lines, "\n"));
}

std::string surfaceList(const Graph& graph, std::string_view heading,
                        bool (*listed)(const Surface&, const SurfaceStatus&)) {
    std::vector<std::string> lines;
    for (const SurfaceIndex index : graph.surfaces.indices()) {
        const Surface& surface = graph.surfaces[index];
        if (!listed(surface, graph.statuses[index])) continue;
        lines.push_back(fmt::format("  {}  (x {} to {}, y {})", surface.id.text, decimal(surface.left),
                                    decimal(surface.right), decimal(surface.y)));
    }
    return shortList(heading, std::move(lines));
}

std::string itemList(const std::vector<const Entity*>& items) {
    std::vector<std::string> lines;
    lines.reserve(items.size());
    for (const Entity* item : items)
        lines.push_back(fmt::format("  {}  (x {}, y {})", item->id.text, decimal(item->x), decimal(item->y)));
    return shortList(itemsText(items) + " out of reach", std::move(lines));
}

std::string deathList(const PlayOutcomes& outcomes) {
    std::vector<std::string> lines;
    for (const DeathSpot& spot : deathHotspots(outcomes)) {
        if (spot.share < 0.005 || lines.size() == 5) break;
        lines.push_back(fmt::format("  {:>4}  {}  (x {:.0f}, y {:.0f})", percent(spot.share), keyOf(spot.cause),
                                    spot.place.x, spot.place.y));
    }
    return shortList("Where most attempts die", std::move(lines));
}

std::string routeTable(const Analysis& analysis) {
    const Graph& graph = *analysis.graph;
    const auto nameOf = [&](MoveIndex move) { return originName(graph, move) + " -> " + targetName(graph, move); };
    std::size_t width = 0;
    for (const MoveIndex move : analysis.route) width = std::max(width, nameOf(move).size());
    std::string text = graph.proved
                           ? fmt::format("\nBest route, about {:.1f} s at a run:\n", secondsFor(graph, analysis.route))
                           : "\nBest route:\n";
    for (const MoveIndex move : analysis.route) {
        if (graph.moves[move].from == Graph::kStart && graph.moves[move].automatic) continue;
        const Rating rating = analysis.ratings[move];
        std::string line =
            fmt::format("  {:<{}}  {:<12}  {:>4}  {:>11}  {}", nameOf(move), width, wordsFor(rating.technique),
                        percent(rating.probability.value), detailOf(rating), missesText(graph, move, rating));
        if (const std::string harm = harmText(graph, move, rating); !harm.empty())
            line += (rating.misses.empty() ? "(" : " (") + harm + ")";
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
        const PlayOutcomes& ends = analysis.outcomes;
        text += fmt::format(
            "By the {} model, for the simulated player \"{}\" {}:\n  {} finish, {} die, {} give up, {} end trapped; "
            "{:.2f} deaths expected.\n",
            nameOf(analysis.settings.model), analysis.settings.player.name, persistenceText(analysis.settings),
            percent(ends.finish), percent(ends.die), percent(ends.giveUp), percent(ends.trapped), ends.totalDeaths);
        text += fmt::format("The chance to finish is from {} to {}, with 95% confidence.\n", percent(ends.finishLow),
                            percent(ends.finishHigh));
        text += fmt::format("From the start to the goal: {}.\n", pathCountText(pathsOf(analysis).count));
        text += routeTable(analysis);
        text += deathList(ends);
        text +=
            surfaceList(graph, "Traps", [](const Surface&, const SurfaceStatus& standing) { return standing.trap; });
    }
    text += surfaceList(graph, "Unreachable", [](const Surface& surface, const SurfaceStatus& standing) {
        return !standing.reachable && !surface.withinGoal;
    });
    return printable(text + itemList(unreachableItemsOf(analysis).value_or(std::vector<const Entity*>{})));
}

}  // namespace

void writeAnalysis(const Subject& subject, const Analysis& analysis, ReportFormat format, const TextSink& sink) {
    if (format == ReportFormat::Text) return sink(text(subject, analysis));
    (format == ReportFormat::Json ? writeAnalysisJson : writeEdgesCsv)(subject, analysis, sink);
}

}  // namespace foothold
