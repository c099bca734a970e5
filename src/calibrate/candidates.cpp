#include "calibrate/candidates.h"

#include <cmath>
#include <map>

#include "base/parallel.h"
#include "calibrate/scores.h"

namespace foothold {
namespace {

/// Between two simulated players of a line, this many steps are interpolated.
constexpr int kSteps = 5;

/// Players that differ only in the first fitted field, which rises.
using Line = std::vector<Player>;

constexpr std::array kLapseChances{0.0, 0.01, 0.025, 0.05, 0.08, 0.12, 0.18, 0.26};

std::vector<double> geometric(double first, double last, int count) {
    std::vector<double> values;
    values.reserve(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) values.push_back(first * std::pow(last / first, i / (count - 1.0)));
    return values;
}

Player with(Player player, Model model, double value) {
    // Attempts cannot tell a poor aim from poor timing, so the two keep their proportion.
    if (model == Model::Motor && player.timingError > 0)
        player.aimError = std::min(player.aimError * value / player.timingError, 2.0);
    player.*fittedFieldsOf(model).front() = value;
    return player;
}

Line lineOf(const Player& base, Model model, const std::vector<double>& values) {
    Line line;
    for (const double value : values) line.push_back(with(base, model, value));
    return line;
}

/// One line of timing errors for each of the `values` of a field.
std::vector<Line> motorLines(const Player& base, double Player::*field, const std::vector<double>& values) {
    std::vector<Line> lines;
    for (const double value : values) {
        Player player = base;
        player.*field = value;
        lines.push_back(lineOf(player, Model::Motor, geometric(0.006, 0.3, 21)));
    }
    return lines;
}

/// For the two published models.
std::vector<Line> linesFor(Model model, Player base) {
    std::vector<Line> lines;
    const auto add = [&](const std::vector<double>& values) { lines.push_back(lineOf(base, model, values)); };
    if (model == Model::Margin) add(geometric(0.005, 5, 30));
    if (model != Model::Boundary) return lines;
    for (const Noise noise : {Noise::Uniform, Noise::Gaussian, Noise::GaussianResampled}) {
        base.noise = noise;
        for (const double lead :
             noise == Noise::Uniform ? std::vector{base.takeoffLead} : std::vector{0.01, 0.05, 0.1, 0.2, 0.5}) {
            base.takeoffLead = lead;
            add({0.3, 1, 2.5, 5, 9, 15, 25, 50, 150});
        }
    }
    return lines;
}

/// Rates the observed jumps, and no others.
class Predictor {
public:
    explicit Predictor(const Evidence& evidence) : jumps_(evidence.jumps) {
        memo_.keepsTallies = false;
        for (std::size_t i = 0; i < jumps_.size(); ++i) {
            const auto [at, fresh] = levels_.try_emplace(jumps_[i].graph.get());
            auto& [graph, wanted] = at->second;
            if (fresh) {
                graph = *jumps_[i].graph;
                for (Move& move : graph.moves) move.automatic = true;  // No model spends time on those.
            }
            graph.moves[jumps_[i].move].automatic = false;
            wanted.push_back(i);
        }
    }

    std::vector<double> chancesFor(const Settings& settings, const std::stop_token& stop) const {
        std::vector<double> chances(jumps_.size());
        for (const auto& [original, level] : levels_) {
            const Ratings ratings = rate(level.first, settings, &memo_, stop);
            for (const std::size_t i : level.second) chances[i] = ratings.chanceOf(jumps_[i].move);
        }
        return chances;
    }

private:
    const std::vector<ObservedJump>& jumps_;
    mutable MotorMemo memo_;  ///< The techniques are the same for all players.
    std::map<const Graph*, std::pair<Graph, std::vector<std::size_t>>> levels_;
};

Candidate between(const Candidate& a, const Candidate& b, Model model, double share) {
    double Player::*field = fittedFieldsOf(model).front();
    Candidate middle{with(a.player, model, a.player.*field * std::pow(b.player.*field / a.player.*field, share)),
                     a.chances};
    for (std::size_t i = 0; i < a.chances.size(); ++i) middle.chances[i] = std::lerp(a.chances[i], b.chances[i], share);
    return middle;
}

/// Rates each player of the lines, and fills in between them. `onRated` gets shares that add up to `work`.
std::vector<Candidate> candidatesAlong(const std::vector<Line>& lines, const Predictor& predictor,
                                       const Settings& settings, const std::stop_token& stop, double work,
                                       const std::function<void(double)>& onRated) {
    const std::size_t length = lines.front().size();
    std::vector<Candidate> nodes(lines.size() * length);
    forEachInParallel(nodes.size(), stop, [&](std::size_t i) {
        Settings own = settings;
        own.player = lines[i / length][i % length];
        nodes[i] = {own.player, predictor.chancesFor(own, stop)};
        onRated(work / static_cast<double>(nodes.size()));
    });
    std::vector<Candidate> candidates;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        candidates.push_back(nodes[i]);
        for (int step = 1; step < kSteps && (i + 1) % length != 0; ++step)
            candidates.push_back(between(nodes[i], nodes[i + 1], settings.model, static_cast<double>(step) / kSteps));
    }
    return candidates;
}

/// A jump's chance is linear in the lapse chance, so those between none and the most need no simulation.
std::vector<Candidate> withLapses(const std::vector<Candidate>& none, const std::vector<Candidate>& most) {
    std::vector<Candidate> candidates;
    for (const double lapse : kLapseChances) {
        for (std::size_t i = 0; i < none.size(); ++i) {
            Candidate& candidate = candidates.emplace_back(none[i]);
            candidate.player.lapseChance = lapse;
            for (std::size_t jump = 0; jump < candidate.chances.size(); ++jump)
                candidate.chances[jump] =
                    std::lerp(none[i].chances[jump], most[i].chances[jump], lapse / kLapseChances.back());
        }
    }
    return candidates;
}

}  // namespace

std::vector<double Player::*> fittedFieldsOf(Model model) {
    if (model == Model::Motor)
        return {&Player::timingError, &Player::reactionTime, &Player::skillSpread, &Player::lapseChance};
    if (model == Model::Boundary) return {&Player::skill, &Player::takeoffLead};
    return {&Player::marginExponent};
}

double logLikelihoodOf(const Candidate& candidate, const std::vector<ObservedJump>& jumps) {
    double total = 0;
    for (std::size_t i = 0; i < jumps.size(); ++i)
        total += logLikelihood({candidate.chances[i], jumps[i].attempts, jumps[i].successes});
    return total;
}

std::vector<Candidate> candidatesFor(const Evidence& evidence, const Settings& settings, const std::stop_token& stop,
                                     const std::function<void(double)>& onRated) {
    const Predictor predictor(evidence);
    const auto along = [&](const std::vector<Line>& lines, double work) {
        return candidatesAlong(lines, predictor, settings, stop, work, onRated);
    };
    if (settings.model != Model::Motor) return along(linesFor(settings.model, settings.player), 1);

    // The whole grid would take too long. The reaction time matters least, so it is searched last.
    const auto spreadsWith = [&](double lapse) {
        Player base = settings.player;
        base.lapseChance = lapse;
        return along(motorLines(base, &Player::skillSpread, {0, 0.2, 0.4, 0.6, 0.9}), 0.3);
    };
    const std::vector<Candidate> steady = spreadsWith(0);
    std::vector<Candidate> candidates = withLapses(steady, spreadsWith(kLapseChances.back()));
    const Player best = std::ranges::max_element(candidates, {}, [&](const Candidate& candidate) {
                            return logLikelihoodOf(candidate, evidence.jumps);
                        })->player;
    std::ranges::move(along(motorLines(best, &Player::reactionTime, {0.1, 0.18, 0.25, 0.32, 0.42, 0.6}), 0.4),
                      std::back_inserter(candidates));
    return candidates;
}

}  // namespace foothold
