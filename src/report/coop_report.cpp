#include "report/coop_report.h"

#include <fmt/core.h>

#include "formats/version.h"

namespace foothold {
namespace {

Record headOf(const std::string& file, const CoopRow& row) {
    return Record()
        .add("file", file)
        .add("level", row.level)
        .add("version", version())
        .add("completable", row.verdict.score.playable);
}

Record recordOf(const coop::Verdict& verdict) {
    std::vector<Record> gems;
    gems.reserve(verdict.gems.size());
    for (const auto& [id, centre, collector] : verdict.gems)
        gems.push_back(
            Record().add("id", id.text).add("x", centre.x).add("y", centre.y).add("reached_by", nameOf(collector)));
    std::vector<Record> order;
    order.reserve(verdict.order.size());
    for (const auto& [gem, by] : verdict.order)
        order.push_back(Record().add("gem", verdict.gems[gem].id.text).add("by", nameOf(by)));
    const coop::Score& score = verdict.score;
    return Record()
        .add("playable", score.playable)
        .add("cooperative", score.cooperative)
        .add("balanced", score.balanced)
        .add("score", score.points())
        .add("reason", score.playable ? std::nullopt : std::optional(verdict.reason))
        .nest("gems", jsonList(gems, 3))
        .nest("order", jsonList(order, 3));
}

std::string textOf(const CoopRow& row) {
    const coop::Verdict& verdict = row.verdict;
    std::string text = fmt::format("{}: {}, score {}\n", row.level, wordsFor(verdict.score), verdict.score.points());
    if (!verdict.reason.empty()) text += fmt::format("  {}\n", verdict.reason);
    for (std::size_t i = 0; i < verdict.order.size(); ++i) {
        const coop::GemVerdict& gem = verdict.gems[verdict.order[i].gem];
        text += fmt::format("  {}. {}, which {} can reach\n", i + 1, gem.id.text, whoText(gem.collector));
    }
    return text;
}

}  // namespace

std::string_view whoText(coop::Collector collector) {
    constexpr std::array<std::string_view, 5> kWords{"nobody", "only the circle", "only the rectangle",
                                                     "either character", "only both together"};
    return kWords.at(static_cast<std::size_t>(collector));
}

std::string coopReport(const std::string& file, const std::vector<CoopRow>& rows, ReportFormat format) {
    std::string text;
    std::vector<Record> records;
    std::vector<std::string> blocks;
    for (const CoopRow& row : rows) {
        text += textOf(row);
        records.push_back(Record().add("file", file).add("name", row.level).append(recordOf(row.verdict)));
        blocks.push_back(Record().add("name", row.level).append(recordOf(row.verdict)).jsonBlock(2));
    }
    if (format == ReportFormat::Text) return printable(text);
    if (format == ReportFormat::Csv) return csvTable(records.front(), records);
    return Record()
               .add("file", file)
               .add("version", version())
               .nest("levels", block('[', blocks, ']', 1))
               .jsonBlock(0) +
           "\n";
}

std::string coopGraphReport(const std::string& file, const CoopRow& row, ReportFormat format) {
    if (format != ReportFormat::Json) return coopReport(file, {row}, format);
    coop::JumpGraph graph = *row.verdict.graph;
    const auto idOf = [&](coop::LedgeIndex index) {
        const coop::Ledge& ledge = graph.ledges()[index];
        return fmt::format("{}-{}", ledge.carrier ? "riding" : nameOf(ledge.who), index.value() + 1);
    };
    constexpr std::optional<double> kUnrated;
    std::vector<Record> surfaces;
    std::vector<Record> edges;
    for (const coop::LedgeIndex index : graph.ledges().all().indices()) {
        const coop::Ledge& ledge = graph.ledges()[index];
        Rect span = Rect::at(ledge.spots.front().foot);
        for (const coop::Spot& spot : ledge.spots) span = span.united(Rect::at(spot.foot));
        const bool reached = row.verdict.reached.contains(index);
        surfaces.push_back(Record()
                               .add("id", idOf(index))
                               .add("character", nameOf(ledge.who))
                               .add("x_min", span.left)
                               .add("x_max", span.right)
                               .add("y", span.bottom)
                               .add("reachable", reached)
                               .add("trap", std::optional<bool>()));
        std::set<coop::LedgeIndex> targets{index};
        for (const coop::Leg& leg : reached ? graph.exitsOf(index).legs : std::vector<coop::Leg>{}) {
            if (targets.insert(leg.to).second)
                edges.push_back(Record()
                                    .add("from", idOf(index))
                                    .add("to", idOf(leg.to))
                                    .add("kind", nameOf(leg.kind))
                                    .add("difficulty", kUnrated)
                                    .add("probability", kUnrated));
        }
    }
    return headOf(file, row)
               .add("completion_probability", kUnrated)
               .add("score", row.verdict.score.points())
               .nest("surfaces", jsonList(surfaces, 1))
               .nest("edges", jsonList(edges, 1))
               .jsonBlock(0) +
           "\n";
}

std::string validationText(const CoopValidation& validation) {
    return fmt::format("Box2D confirmed {} of {}.\nRandom play made {}; the graph lacks {}.\n", validation.confirmed,
                       counted(validation.legs, "edge"), counted(validation.explored, "distinct move"),
                       validation.missed == 0 ? "none" : std::to_string(validation.missed));
}

std::string coopValidationReport(const std::string& file, const CoopRow& row, const CoopValidation& validation,
                                 ReportFormat format) {
    if (format == ReportFormat::Text) return printable(row.level + "\n" + validationText(validation));
    const Record record = headOf(file, row)
                              .add("edges", validation.legs)
                              .add("confirmed", validation.confirmed)
                              .add("explored", validation.explored)
                              .add("missed", validation.missed)
                              .add("route_confirmed", std::optional<bool>());
    return format == ReportFormat::Json ? record.jsonBlock(0) + "\n" : csvTable(record, {record});
}

}  // namespace foothold
