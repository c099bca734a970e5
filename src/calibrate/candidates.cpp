#include "calibrate/candidates.h"

#include <cmath>
#include <map>

#include "base/parallel.h"

namespace foothold {
namespace {

/// Between two simulated players of a line, this many steps are interpolated.
constexpr int kSteps = 5;

/// Players that differ only in the first fitted field, which rises.
using Line = std::vector<Player>;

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

std::vector<Line> linesFor(Model model, Player base) {
    std::vector<Line> lines;
    const auto add = [&](const std::vector<double>& values) {
        lines.emplace_back();
        for (const double value : values) lines.back().push_back(with(base, model, value));
    };
    if (model == Model::Margin) add(geometric(0.005, 5, 30));
    for (const double reaction :
         model == Model::Motor ? std::vector{0.1, 0.18, 0.25, 0.32, 0.42, 0.6} : std::vector<double>{}) {
        base.reactionTime = reaction;
        add(geometric(0.006, 0.3, 21));
    }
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
            const Ratings ratings = rate(level.first, settings, nullptr, stop);
            for (const std::size_t i : level.second) chances[i] = ratings.chanceOf(jumps_[i].move);
        }
        return chances;
    }

private:
    const std::vector<ObservedJump>& jumps_;
    std::map<const Graph*, std::pair<Graph, std::vector<std::size_t>>> levels_;
};

Candidate between(const Candidate& a, const Candidate& b, Model model, double share) {
    double Player::*field = fittedFieldsOf(model).front();
    Candidate middle{with(a.player, model, a.player.*field * std::pow(b.player.*field / a.player.*field, share)),
                     a.chances};
    for (std::size_t i = 0; i < a.chances.size(); ++i) middle.chances[i] = std::lerp(a.chances[i], b.chances[i], share);
    return middle;
}

}  // namespace

std::vector<double Player::*> fittedFieldsOf(Model model) {
    if (model == Model::Motor) return {&Player::timingError, &Player::reactionTime};
    if (model == Model::Boundary) return {&Player::skill, &Player::takeoffLead};
    return {&Player::marginExponent};
}

std::vector<Candidate> candidatesFor(const Evidence& evidence, const Settings& settings, const std::stop_token& stop,
                                     const std::function<void(double)>& onRated) {
    const std::vector<Line> lines = linesFor(settings.model, settings.player);
    const std::size_t length = lines.front().size();
    const Predictor forecaster(evidence);
    std::vector<Candidate> nodes(lines.size() * length);
    forEachInParallel(nodes.size(), stop, [&](std::size_t i) {
        Settings own = settings;
        own.player = lines[i / length][i % length];
        nodes[i] = {own.player, forecaster.chancesFor(own, stop)};
        onRated(1 / static_cast<double>(nodes.size()));
    });
    std::vector<Candidate> candidates;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        candidates.push_back(nodes[i]);
        for (int step = 1; step < kSteps && (i + 1) % length != 0; ++step)
            candidates.push_back(between(nodes[i], nodes[i + 1], settings.model, static_cast<double>(step) / kSteps));
    }
    return candidates;
}

}  // namespace foothold
