#include "report/level_calibration_report.h"

#include <fmt/format.h>

#include <numeric>

#include "formats/native/parameter_json.h"
#include "formats/text/record.h"
#include "formats/text/wording.h"

namespace foothold {
namespace {

constexpr double kPlotGroups = 10;

Record levelFields(const LoggedLevel& log, std::optional<double> predicted) {
    const double finished = countOf(log.attempts, true);
    const double ratings = std::accumulate(log.ratings.begin(), log.ratings.end(), 0.0);
    return Record()
        .add("file", log.file)
        .add("level", log.name)
        .add("attempts", static_cast<std::size_t>(finished + countOf(log.attempts, false)))
        .add("finished", static_cast<std::size_t>(finished))
        .add("predicted", predicted)
        .add("rating",
             log.ratings.empty() ? std::nullopt : std::optional(ratings / static_cast<double>(log.ratings.size())));
}

std::string estimateJson(const std::optional<Estimate>& estimate) {
    return estimate
               ? Record().add("value", estimate->value).add("low", estimate->low).add("high", estimate->high).jsonLine()
               : "null";
}

Record formFields(const FormScores& form) {
    const LevelScores& s = form.scores;
    return Record()
        .add("log_loss", form.logLoss)
        .nest("mean_error", estimateJson(s.meanError))
        .nest("brier", estimateJson(s.brier))
        .nest("brier_gain", estimateJson(s.brierGain))
        .nest("finish_auc", estimateJson(s.finishAuc))
        .nest("place_auc", estimateJson(s.placeAuc));
}

std::string levelsJson(const LevelCalibration& calibration, const std::vector<Record>& levels) {
    std::vector<std::string> warnings;
    std::ranges::transform(calibration.evidence.warnings, std::back_inserter(warnings), jsonString);
    Record record;
    record.add("fitted", !calibration.shortage)
        .add("shortage", calibration.shortage)
        .add("attempts", static_cast<std::size_t>(calibration.attempts(true) + calibration.attempts(false)))
        .add("finished", static_cast<std::size_t>(calibration.attempts(true)))
        .add("left_out", static_cast<std::size_t>(calibration.evidence.leftOut))
        .nest("warnings", block('[', warnings, ']', 1));
    if (!calibration.shortage) {
        std::vector<Record> parts;
        parts.reserve(calibration.parts.size());
        for (const FormScores& part : calibration.parts)
            parts.push_back(Record().add("without", part.without).append(formFields(part)));
        record.nest("parameters", fittedValuesJson(calibration.values))
            .nest("scores", formFields(calibration.model).jsonLine())
            .nest("baseline", Record()
                                  .nest("finish_auc", estimateJson(calibration.counting.finishAuc))
                                  .nest("place_auc", estimateJson(calibration.counting.placeAuc))
                                  .jsonLine())
            .add("rating_correlation", calibration.ratingCorrelation)
            .nest("parts", jsonList(parts, 1))
            .nest("player", block('{', withParameters({}, playerParameters(), calibration.player, Idle::Kept), '}', 1));
    }
    return record.nest("levels", jsonList(levels, 1)).jsonBlock(0) + "\n";
}

std::string estimateText(const Estimate& e) {
    return fmt::format("{:.3f} ({:.3f} to {:.3f})", e.value, e.low, e.high);
}

std::string partsText(const std::vector<FormScores>& parts) {
    std::string text = parts.empty() ? "" : "\nRefitted without  log loss  Brier  finish AUC  place AUC\n";
    for (const auto& [without, logLoss, s] : parts)
        text +=
            fmt::format("  {:<16}{:<10.3f}{:<7.3f}{:<12.3f}{}\n", without.empty() ? "nothing" : without, logLoss,
                        s.brier.value, s.finishAuc.value, s.placeAuc ? fmt::format("{:.3f}", s.placeAuc->value) : "");
    return text;
}

std::string levelsText(const LevelCalibration& calibration) {
    const double attempts = calibration.attempts(true) + calibration.attempts(false);
    const double rate = calibration.attempts(true) / std::max(attempts, 1.0);
    const LevelEvidence& evidence = calibration.evidence;
    std::string text =
        fmt::format("{} at {}{}; {} finished.\n", counted(static_cast<std::size_t>(attempts), "attempt"),
                    counted(evidence.levels.size(), "level"),
                    evidence.leftOut > 0 ? fmt::format(", and {} more left out", evidence.leftOut) : "", percent(rate));
    if (calibration.shortage) return text + "That is too little to fit: " + *calibration.shortage + ".\n";

    const LevelScores& s = calibration.model.scores;
    const auto row = [&](std::string_view name, const Estimate& model, const std::string& baseline) {
        text += fmt::format("  {:<20}{:<26}{}\n", name, estimateText(model), baseline);
    };
    text += "\nEach level predicted by a fit to others, with 95% intervals\n";
    row("Mean chance", {rate + s.meanError.value, rate + s.meanError.low, rate + s.meanError.high},
        fmt::format("people {:.3f}", rate));
    row("Brier score", s.brier, fmt::format("one rate {:.3f}", rate * (1 - rate)));
    row("Gain over one rate", s.brierGain, "");
    row("AUC for finishing", s.finishAuc, "counting gaps " + estimateText(calibration.counting.finishAuc));
    if (s.placeAuc)
        row("AUC for the place", *s.placeAuc,
            "pits and enemies " + estimateText(calibration.counting.placeAuc.value()));
    if (s.brierGain.value <= 0) text += "The model does no better than one rate for all levels.\n";
    if (calibration.ratingCorrelation)
        text += fmt::format("The ratings go with the predicted chance to fail by a rank correlation of {:.2f}.\n",
                            *calibration.ratingCorrelation);
    text += "\nFitted, with 95% intervals\n";
    for (const FittedValue& value : calibration.values) text += "  " + fittedValueText(value) + "\n";
    return text + partsText(calibration.parts);
}

}  // namespace

std::string levelCalibrationReport(const LevelCalibration& calibration, ReportFormat format) {
    if (format == ReportFormat::Text) return levelsText(calibration);
    std::vector<Record> levels;
    levels.reserve(calibration.evidence.levels.size());
    for (const PlayedLevel& played : calibration.evidence.levels)
        levels.push_back(levelFields(
            played.log, calibration.shortage ? std::nullopt : std::optional(calibration.predicted[levels.size()])));
    return format == ReportFormat::Csv ? csvTable(levelFields({}, std::nullopt), levels)
                                       : levelsJson(calibration, levels);
}

ScatterData levelCalibrationPlot(const LevelCalibration& calibration) {
    ScatterData plot{"Predicted chance to finish", "Observed, with its 95% interval", {}, true};
    std::vector<std::size_t> order(calibration.predicted.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return calibration.predicted[i]; });
    const double groupSize = (calibration.attempts(true) + calibration.attempts(false)) / kPlotGroups;
    for (std::size_t at = 0; at < order.size();) {
        double attempts = 0;
        double finished = 0;
        double expected = 0;
        const std::size_t first = at;
        for (; at < order.size() && attempts < groupSize; ++at) {
            const std::vector<LevelAttempt>& all = calibration.evidence.levels[order[at]].log.attempts;
            const double count = countOf(all, true) + countOf(all, false);
            attempts += count;
            finished += countOf(all, true);
            expected += count * calibration.predicted[order[at]];
        }
        const Estimate observed = estimateOfShare(finished / attempts, attempts);
        plot.points.push_back({{expected / attempts, observed.value},
                               fmt::format("{}: {} of {} finished, predicted {}", counted(at - first, "level"),
                                           finished, attempts, percent(expected / attempts)),
                               std::pair(observed.low, observed.high)});
    }
    return plot;
}

}  // namespace foothold
