// Finds the population that makes logged attempts at levels most likely.
#pragma once

#include <Eigen/Core>
#include <map>

#include "calibrate/levels/level_forecast.h"

namespace foothold {

/// A field that is fitted, with where the search begins and how far it may go.
struct FittedField {
    double Player::*field;
    double first;
    double least;
    double most;
};

/// Which parts of the model are in use.
struct ModelForm {
    Player base;  ///< Gives all that is not fitted.
    std::vector<FittedField> fields;
    bool enemies = true;

    /// The logarithms of the fitted fields.
    using Point = Eigen::VectorXd;
    Point pointOf(const Player& player) const;
    Player playerAt(const Point& point) const;
};

/// The whole model. Its base has the values where the search begins, which do not depend on any fit.
ModelForm wholeForm(Player player);

struct ForecastLevel {
    LevelForecaster forecaster;
    const LoggedLevel* log;
    double width;
};

/// Climbs the likelihood by the method of Berndt, Hall, Hall and Hausman. Its functions throw `Cancelled`.
class PopulationSearch {
public:
    using Point = ModelForm::Point;
    /// For each level, whether it counts.
    using Subset = std::vector<bool>;

    /// The levels must outlive the search.
    PopulationSearch(const std::vector<ForecastLevel>& levels, ModelForm form, std::stop_token stop);

    Point climb(Point point, const Subset& subset, int mostSteps);
    /// Of each logarithm at the top, from the curvature there.
    Point standardErrorsAt(const Point& point);

private:
    struct Slope {
        Eigen::VectorXd gradient;
        Eigen::MatrixXd information;
    };

    /// For each attempt.
    const Eigen::VectorXd& logLikelihoodsAt(const Point& point);
    Eigen::VectorXd weightsOf(const Subset& subset) const;
    double heightAt(const Point& point, const Eigen::VectorXd& weights);
    Slope slopeAt(const Point& point, const Eigen::VectorXd& weights);

    const std::vector<ForecastLevel>* levels_;
    ModelForm form_;
    std::stop_token stop_;
    Point first_;
    std::vector<Eigen::Index> firstAttempts_;  ///< Of each level, and then their number.
    std::map<std::vector<double>, Eigen::VectorXd> known_;
};

}  // namespace foothold
