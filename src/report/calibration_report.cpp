#include "report/calibration_report.h"

#include <fmt/format.h>

#include "calibrate/candidates.h"
#include "formats/native/parameter_json.h"
#include "formats/text/record.h"

namespace foothold {
namespace {

constexpr std::size_t kMostWorst = 5;
/// Past this dispersion, the model misses something.
constexpr double kPoorDispersion = 3;

Record scoreFields(const Scores& scores) {
    return Record()
        .add("mae", scores.mae)
        .add("mae_se", scores.maeError)
        .add("doer", scores.doer)
        .add("log_loss", scores.logLoss);
}

Estimate intervalOf(const ObservedJump& jump) {
    const std::int64_t scale = 1 + jump.attempts / 1'000'000'000;
    return estimateOf(static_cast<int>(jump.successes / scale), static_cast<int>(jump.attempts / scale));
}

Record jumpFields(const Calibration& calibration, std::optional<std::size_t> number) {
    const ObservedJump* jump = number ? &calibration.evidence.jumps[*number] : nullptr;
    const Estimate observed = jump != nullptr ? intervalOf(*jump) : Estimate{};
    Record record;
    record.add("level", jump != nullptr ? jump->level : "")
        .add("from", jump != nullptr ? originName(*jump->graph, jump->move) : "")
        .add("to", jump != nullptr ? targetName(*jump->graph, jump->move) : "")
        .add("attempts", static_cast<std::size_t>(jump != nullptr ? jump->attempts : 0))
        .add("successes", static_cast<std::size_t>(jump != nullptr ? jump->successes : 0))
        .add("observed", observed.value)
        .add("observed_low", observed.low)
        .add("observed_high", observed.high);
    for (const Model model : {Model::Motor, Model::Boundary, Model::Margin})
        record.add(nameOf(model),
                   number && !calibration.shortage
                       ? std::optional(calibration.fits.at(static_cast<std::size_t>(model)).predicted[*number])
                       : std::nullopt);
    return record;
}

Record modelFields(const Calibration& calibration, const ModelFit& fit) {
    Record record;
    record.add("model", nameOf(fit.model)).append(scoreFields(fit.scores)).add("dispersion", fit.dispersion);
    if (fit.model == Model::Boundary) record.add("noise", nameOf(calibration.player.noise));
    return record.nest("parameters", fittedValuesJson(fit.values));
}

std::string jsonReport(const Calibration& calibration, const std::vector<Record>& jumps) {
    const Evidence& evidence = calibration.evidence;
    std::vector<std::string> warnings;
    std::ranges::transform(evidence.warnings, std::back_inserter(warnings), jsonString);
    Record record;
    record.add("fitted", !calibration.shortage)
        .add("shortage", calibration.shortage)
        .add("attempts", static_cast<std::size_t>(evidence.attempts()))
        .add("left_out", static_cast<std::size_t>(evidence.leftOut))
        .nest("warnings", block('[', warnings, ']', 1));
    if (!calibration.shortage) {
        std::vector<Record> models;
        std::vector<Record> cells;
        models.reserve(calibration.fits.size());
        cells.reserve(calibration.table.size());
        for (const ModelFit& fit : calibration.fits) models.push_back(modelFields(calibration, fit));
        for (const auto& [noise, skill, lead, scores] : calibration.table)
            cells.push_back(
                Record().add("noise", nameOf(noise)).add("ps", skill).add("rt", lead).append(scoreFields(scores)));
        record.nest("models", jsonList(models, 1))
            .nest("baseline", scoreFields(calibration.baseline).jsonLine())
            .add("sampling_error", calibration.samplingError)
            .nest("boundary_table", jsonList(cells, 1))
            .nest("player", block('{', withParameters({}, playerParameters(), calibration.player, Idle::Kept), '}', 1));
    }
    return record.nest("jumps", jsonList(jumps, 1)).jsonBlock(0) + "\n";
}

std::string scoresText(const Calibration& calibration) {
    const auto row = [](std::string_view name, const Scores& s) {
        return fmt::format("  {:<10}{:.3f} ± {:.3f}   {:.3f}   {:.3f}\n", name, s.mae, s.maeError, s.doer, s.logLoss);
    };
    std::string text =
        "\nEach jump predicted from the others (lower is better)\n            MAE             DOER    log loss\n";
    for (const ModelFit& fit : calibration.fits) text += row(nameOf(fit.model), fit.scores);
    text += row("one rate", calibration.baseline);
    text += fmt::format("With so many attempts, the true chances would have an MAE of about {:.3f}.\n",
                        calibration.samplingError);
    for (const ModelFit& fit : calibration.fits) {
        if (fit.scores.logLoss >= calibration.baseline.logLoss) {
            text += fmt::format("The {} model does no better than one rate for all jumps.\n", nameOf(fit.model));
        } else if (fit.dispersion > kPoorDispersion) {
            text += fmt::format("The {} model is further off than chance explains.\n", nameOf(fit.model));
        }
    }
    return text;
}

std::string valuesText(const Calibration& calibration) {
    std::string text = "\nFitted, with 95% intervals\n";
    for (const ModelFit& fit : calibration.fits) {
        for (const FittedValue& value : fit.values)
            text += fmt::format("  {:<10}{}\n", nameOf(fit.model), fittedValueText(value));
        if (fit.model == Model::Boundary)
            text += fmt::format("  {:<10}{:<15}{}\n", nameOf(fit.model), "Noise", nameOf(calibration.player.noise));
    }
    return text;
}

std::string tableText(const Calibration& calibration) {
    std::string text = "\nThe boundary model by Ps and Rt, as MAE/DOER\n";
    for (const Noise noise : {Noise::Uniform, Noise::Gaussian, Noise::GaussianResampled}) {
        text += fmt::format("  {:<20}", nameOf(noise));
        for (const double lead : kAraminiLeads) text += noise == Noise::Uniform ? "" : fmt::format("Rt={:<10}", lead);
        for (const double skill : kAraminiSkills) {
            text += fmt::format("\n    Ps={:<15}", skill);
            for (const BoundaryCell& cell : calibration.table) {
                if (cell.noise == noise && cell.skill == skill)
                    text += fmt::format("{:.3f}/{:.3f}  ", cell.scores.mae, cell.scores.doer);
            }
        }
        text += "\n";
    }
    return text;
}

std::string textOf(const Calibration& calibration, Model model) {
    const Evidence& evidence = calibration.evidence;
    std::string text = fmt::format("{} at {}{}.\n", counted(static_cast<std::size_t>(evidence.attempts()), "attempt"),
                                   counted(evidence.jumps.size(), "jump"),
                                   evidence.leftOut > 0 ? fmt::format("; {} more left out", evidence.leftOut) : "");
    if (calibration.shortage) return text + "That is too little to fit: " + *calibration.shortage + ".\n";
    text += scoresText(calibration) + valuesText(calibration) +
            fmt::format("\nWhere the {} model is furthest off\n", nameOf(model));
    for (const std::size_t i : calibration.worstJumps(model, kMostWorst)) {
        const ObservedJump& jump = evidence.jumps[i];
        text += fmt::format("  {:>4} predicted, {:>4} made of {:<6}{}\n",
                            percent(calibration.fits.at(static_cast<std::size_t>(model)).predicted[i]),
                            percent(jump.rate()), jump.attempts, jump.name());
    }
    return printable(text + tableText(calibration));
}

}  // namespace

std::string calibrationReport(const Calibration& calibration, Model model, ReportFormat format) {
    if (format == ReportFormat::Text) return textOf(calibration, model);
    std::vector<Record> jumps;
    jumps.reserve(calibration.evidence.jumps.size());
    for (std::size_t i = 0; i < calibration.evidence.jumps.size(); ++i) jumps.push_back(jumpFields(calibration, i));
    return format == ReportFormat::Csv ? csvTable(jumpFields(calibration, std::nullopt), jumps)
                                       : jsonReport(calibration, jumps);
}

ScatterData calibrationPlot(const Calibration& calibration, Model model) {
    ScatterData plot{
        fmt::format("Predicted by the {} model", nameOf(model)), "Observed, with its 95% interval", {}, true};
    if (calibration.shortage) return plot;
    for (const std::size_t i : calibration.worstJumps(model, calibration.evidence.jumps.size())) {
        const ObservedJump& jump = calibration.evidence.jumps[i];
        const double predicted = calibration.fits.at(static_cast<std::size_t>(model)).predicted[i];
        const Estimate observed = intervalOf(jump);
        plot.points.push_back(
            {{predicted, jump.rate()},
             fmt::format("{}: {} of {}, predicted {}", jump.name(), jump.successes, jump.attempts, percent(predicted)),
             std::pair(observed.low, observed.high)});
    }
    return plot;
}

std::string fittedValuesJson(const std::vector<FittedValue>& values) {
    std::vector<std::string> members;
    members.reserve(values.size());
    for (const auto& [parameter, value, low, high, open] : values)
        members.push_back(
            member(parameter->text.key,
                   Record().add("value", value).add("low", low).add("high", high).add("open", open).jsonLine()));
    return inlineObject(members);
}

std::string fittedValueText(const FittedValue& fitted) {
    const auto& [parameter, value, low, high, open] = fitted;
    return fmt::format("{:<15}{:<10}{:.3g} to {:.3g}{}", parameter->text.label,
                       fmt::format("{:.3g} {}", value, parameter->text.unit), low, high, open ? ", or beyond" : "");
}

}  // namespace foothold
