#include "report/validation_report.h"

#include <fmt/core.h>

namespace foothold {
namespace {

std::vector<Passage> unconfirmedOf(const Graph& graph, const Validation& validation) {
    std::vector<Passage> passages;
    passages.reserve(validation.unconfirmed.size());
    for (const EdgeIndex edge : validation.unconfirmed)
        passages.push_back({graph.edges[edge].from, graph.edges[edge].to});
    return passages;
}

std::string passagesJson(const Graph& graph, const std::vector<Passage>& passages) {
    std::vector<Record> records;
    records.reserve(passages.size());
    for (const auto& [from, to] : passages) {
        records.push_back(Record()
                              .add("from", graph.surfaces[from].id.text)
                              .add("to", to ? std::optional(graph.surfaces[*to].id.text) : std::nullopt));
    }
    return jsonList(records, 1);
}

std::string passagesText(const Graph& graph, const std::vector<Passage>& passages) {
    constexpr std::size_t kMostListed = 10;
    std::string text;
    for (std::size_t i = 0; i < std::min(passages.size(), kMostListed); ++i) {
        const auto& [from, to] = passages[i];
        text += fmt::format("  {} -> {}\n", graph.surfaces[from].id.text, to ? graph.surfaces[*to].id.text : "goal");
    }
    return passages.size() > kMostListed ? text + fmt::format("  and {} more\n", passages.size() - kMostListed) : text;
}

std::string routeText(const Graph& graph, const std::optional<RouteRun>& run) {
    if (!run) return "There is no route to play.";
    if (run->finished) {
        return fmt::format("Box2D played the route to the goal in {:.1f} s{}.",
                           static_cast<double>(run->buttons.size()) / graph.terrain->rule().tickRate,
                           run->late ? ", which is over the time limit" : "");
    }
    if (!run->failedAt) return "The route failed in Box2D.";
    return fmt::format("The route failed in Box2D at {} -> {}.", originName(graph, *run->failedAt),
                       targetName(graph, *run->failedAt));
}

}  // namespace

std::string validationText(const Graph& graph, const Validation& validation) {
    return fmt::format("Box2D confirmed {} of {}.{}\n{}", validation.confirmed(), counted(validation.edges, "edge"),
                       validation.unconfirmed.empty() ? "" : " Not confirmed:",
                       passagesText(graph, unconfirmedOf(graph, validation))) +
           routeText(graph, validation.route) +
           fmt::format("\nRandom play made {}; the graph lacks {}{}\n{}", counted(validation.explored, "distinct move"),
                       validation.missed.empty() ? "none" : std::to_string(validation.missed.size()),
                       validation.missed.empty() ? "." : ":", passagesText(graph, validation.missed));
}

std::string validationReport(const Subject& subject, const Analysis& analysis, const Validation& validation,
                             const std::optional<Agreement>& agreement, ReportFormat format) {
    const Graph& graph = *analysis.graph;
    if (format == ReportFormat::Text) {
        std::string text = subject.level + "\n" + validationText(graph, validation);
        if (agreement) {
            text += fmt::format(
                "The same simulated players differ in success rate between the kernel and Box2D by {:.4f} on average, "
                "and by at most {:.4f}.\n",
                agreement->meanDifference, agreement->largestDifference);
        }
        return printable(text);
    }
    Record record = provenanceOf(subject, analysis.settings);
    record.add("completable", graph.completable())
        .add("edges", validation.edges)
        .add("confirmed", validation.confirmed())
        .add("explored", validation.explored)
        .add("missed", validation.missed.size())
        .add("route_confirmed", validation.routeConfirmed())
        .add("mean_rate_difference", agreement ? std::optional(agreement->meanDifference) : std::nullopt)
        .add("largest_rate_difference", agreement ? std::optional(agreement->largestDifference) : std::nullopt)
        .add("route_seconds", validation.route && validation.route->finished
                                  ? std::optional(static_cast<double>(validation.route->buttons.size()) /
                                                  graph.terrain->character().tickRate)
                                  : std::nullopt)
        .nest("unconfirmed_edges", passagesJson(graph, unconfirmedOf(graph, validation)))
        .nest("missed_moves", passagesJson(graph, validation.missed));
    return format == ReportFormat::Json ? record.jsonBlock(0) + "\n" : csvTable(record, {record});
}

}  // namespace foothold
