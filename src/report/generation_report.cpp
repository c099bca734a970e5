#include "report/generation_report.h"

#include <fmt/core.h>

#include "formats/text/record.h"

namespace foothold {

std::string summaryOf(const Generated& generated) {
    if (generated.score) return fmt::format("{}; score {}", wordsFor(*generated.score), generated.score->points());
    if (!generated.verdict.completable) return verdictText(generated.verdict);
    return fmt::format("{} finish; {}; the route {} in Box2D", percent(generated.finish),
                       verdictText(generated.verdict), generated.routeConfirmed ? "works" : "fails");
}

std::string generationReport(const std::string& file, const Recipe& recipe, const Generated& generated,
                             ReportFormat format) {
    if (format == ReportFormat::Text) return printable(fmt::format("{}: {}\n", file, summaryOf(generated)));
    const auto solo = [&](auto value) { return generated.score ? std::nullopt : std::optional(value); };
    const Record record =
        Record()
            .add("file", file)
            .add("generator", nameOf(recipe.generator))
            .add("seed", recipe.seed)
            .add("completable", generated.verdict.completable)
            .add("traps", solo(generated.verdict.traps))
            .add("overlaps", solo(generated.overlaps))
            .add("route_confirmed", solo(generated.routeConfirmed))
            .add("completion_probability", solo(generated.finish))
            .add("score", generated.score ? std::optional(generated.score->points()) : std::nullopt)
            .add("shortfall", generated.shortfall.empty() ? std::nullopt : std::optional(generated.shortfall));
    return format == ReportFormat::Json ? record.jsonBlock(0) + "\n" : csvTable(record, {record});
}

std::string rangeReport(const Recipe& recipe, const std::vector<RangeRow>& rows, ReportFormat format) {
    std::vector<Record> records;
    for (const RangeRow& row : rows) {
        Record& record = records.emplace_back()
                             .add("generator", nameOf(recipe.generator))
                             .add("seed", row.seed)
                             .add("completable", row.completable);
        for (std::size_t i = 0; i < row.values.size(); ++i) record.add(rangeMetrics()[i].key, row.values[i]);
        record.add("shortfall", row.shortfall.empty() ? std::nullopt : std::optional(row.shortfall));
    }
    if (format == ReportFormat::Json) return jsonList(records, 0) + "\n";
    if (format == ReportFormat::Csv) return csvTable(records.front(), records);
    std::string text =
        fmt::format("{}, of which {} can be finished\n{:<24}{:>9}{:>9}{:>9}\n", counted(rows.size(), "level"),
                    std::ranges::count(rows, true, &RangeRow::completable), "", "least", "median", "most");
    for (std::size_t i = 0; i < rangeMetrics().size(); ++i) {
        std::vector<double> values(rows.size());
        std::ranges::transform(rows, values.begin(), [i](const RangeRow& row) { return row.values[i]; });
        std::ranges::sort(values);
        text += fmt::format("{:<24}{:9.2f}{:9.2f}{:9.2f}\n", rangeMetrics()[i].key, values.front(),
                            values[values.size() / 2], values.back());
    }
    return text;
}

ScatterData rangePlot(const std::vector<RangeRow>& rows, std::size_t x, std::size_t y) {
    ScatterData plot{std::string(rangeMetrics()[x].key), std::string(rangeMetrics()[y].key), {}};
    std::ranges::replace(plot.xTitle, '_', ' ');
    std::ranges::replace(plot.yTitle, '_', ' ');
    for (const RangeRow& row : rows)
        plot.points.push_back({{row.values[x], row.values[y]}, fmt::format("seed {}", row.seed)});
    return plot;
}

}  // namespace foothold
