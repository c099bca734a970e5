// Predicts how attempts at a level end, quickly enough for a fit to try hundreds of populations.
#pragma once

#include "calibrate/levels/level_attempts.h"
#include "difficulty/motor/enemy_meetings.h"

namespace foothold {

/// How one life ends.
struct Forecast {
    double finish = 0;
    std::vector<EndSpot> ends{};  ///< Where it dies or is trapped.
};

/// A level whose jumps are rated once for each of a few sizes of error. Any population is a mix of those.
class LevelForecaster {
public:
    /// Each population must have the reaction time, the lapse error and the ratio of aim to timing error of the player
    /// of `settings`. Throws `Cancelled`.
    LevelForecaster(const Level& level, const Settings& settings, const std::stop_token& stop);

    /// Close to what the analysis gives.
    Forecast estimate(const Player& player, bool withEnemies) const;
    /// Just what the analysis gives. Throws `Cancelled`.
    Forecast analysed(const Player& player, const std::stop_token& stop) const;

    const Graph& graph() const { return *graph_; }

    /// The sizes of error, and then a lapse.
    static constexpr std::size_t kRungs = 7;

private:
    using ByRung = std::array<float, kRungs>;

    /// Every way in which a move can end. The shares of `rating` are stand-ins.
    struct Ladder {
        Rating rating;
        ByRung success{};
        std::vector<ByRung> misses{};
        std::vector<ByRung> deaths{};

        void add(std::size_t rung, const Rating& rated);
        Rating mixed(const std::array<ByRung, kSkillBands>& weights, bool hasBands) const;
    };

    int roughSamples() const { return std::max(settings_.samples / 4, 1); }
    Forecast forecastOf(const Ratings& ratings, const Settings& settings) const;

    std::shared_ptr<const Graph> graph_;
    Settings settings_;
    Table<Move, Ladder> ladders_;
    LevelMeetings meetings_;
    std::unique_ptr<MotorMemo> memo_ = std::make_unique<MotorMemo>();
    std::unique_ptr<Memo<std::vector<Rating>>> openings_ = std::make_unique<Memo<std::vector<Rating>>>();
};

/// The logarithm of the chance of the attempt's outcome and, if it is known, of the density of its place.
double logLikelihoodOf(const LevelAttempt& attempt, const Forecast& forecast, double levelWidth);

}  // namespace foothold
