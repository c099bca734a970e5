#include "report/fit_report.h"

#include <fmt/core.h>
#include <algorithm>

#include "formats/native/parameter_json.h"
#include "formats/native/profile_json.h"
#include "formats/text/record.h"

namespace foothold {
namespace {

constexpr double kPoorFit = 0.15;  // tiles

bool isFitted(const Parameter<Character>& parameter) {
    return parameter.group == "Running" || parameter.group == "Air control" || parameter.group == "Jumping" ||
           parameter.group == "Falling";
}

Record rowOf(const std::string& trace, const Sample& sample, Vec2 fitted) {
    return Record()
        .add("trace", trace)
        .add("t", sample.time)
        .add("x", sample.position.x)
        .add("y", sample.position.y)
        .add("fitted_x", fitted.x)
        .add("fitted_y", fitted.y);
}

std::string textOf(const std::vector<Trace>& traces, const CharacterFit& fit) {
    std::string text = fmt::format("The fit is {:.3f} tiles off (RMS) over {}, at {} Hz.\n", fit.error,
                                   counted(traces.size(), "trace"), fit.character.tickRate);
    for (std::size_t i = 0; i < traces.size(); ++i)
        text += fmt::format("  {:<28}{:.3f}\n", traces[i].name, fit.traces[i].error);
    text += "\n";
    for (const Parameter<Character>& parameter : characterParameters()) {
        if (!isFitted(parameter) || !parameter.applies(fit.character)) continue;
        std::string value = valueJson(parameter.get(fit.character), parameter.domain);
        std::erase(value, '"');
        text += fmt::format("  {:<28}{} {}{}\n", parameter.text.key, value, parameter.text.unit,
                            std::ranges::count(fit.undetermined, &parameter) > 0 ? "  (undetermined)" : "");
    }
    return printable(
        text + fmt::format("\nTraces cannot show the size of the body, which is {} by {} tiles, nor extra moves.\n",
                           fit.character.width, fit.character.height));
}

}  // namespace

std::optional<std::string> doubtAbout(const std::vector<Trace>& traces, const CharacterFit& fit) {
    const auto worst = std::ranges::max_element(fit.traces, {}, &TraceFit::error);
    if (fit.error < kPoorFit) return std::nullopt;
    return fmt::format(
        "the fit is poor, most of all in trace {}; each must begin at rest, and touch no wall or ceiling",
        excerpt(traces.at(static_cast<std::size_t>(worst - fit.traces.begin())).name));
}

std::string fitReport(const std::string& file, const std::vector<Trace>& traces, const CharacterFit& fit,
                      ReportFormat format) {
    if (format == ReportFormat::Text) return textOf(traces, fit);
    std::vector<Record> rows;
    for (std::size_t i = 0; i < traces.size(); ++i) {
        if (format == ReportFormat::Json)
            rows.push_back(Record()
                               .add("trace", traces[i].name)
                               .add("samples", traces[i].samples.size())
                               .add("rms_error", fit.traces[i].error));
        for (std::size_t k = 0; format == ReportFormat::Csv && k < traces[i].samples.size(); ++k)
            rows.push_back(rowOf(traces[i].name, traces[i].samples[k], fit.traces[i].places[k]));
    }
    if (format == ReportFormat::Csv) return csvTable(rowOf("", {}, {}), rows);
    std::vector<std::string> undetermined;
    undetermined.reserve(fit.undetermined.size());
    for (const Parameter<Character>* parameter : fit.undetermined)
        undetermined.push_back(jsonString(parameter->text.key));
    return Record()
               .add("file", file)
               .add("rms_error", fit.error)
               .add("tick_rate", fit.character.tickRate)
               .nest("traces", jsonList(rows, 1))
               .nest("undetermined", inlineList(undetermined))
               .nest("character", block('{', membersOf(fit.character), '}', 1))
               .jsonBlock(0) +
           "\n";
}

}  // namespace foothold
