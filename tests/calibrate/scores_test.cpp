#include <gtest/gtest.h>
#include <cmath>
#include <vector>

#include "calibrate/scores.h"

namespace foothold::test {
namespace {

TEST(Scores, MatchThoseWorkedByArithmetic) {
    // The errors are 0.1, 0.3, 0.2 and 0. Of six pairs, the second and third are the wrong way round.
    const std::vector<Prediction> predictions{{0.8, 10, 9}, {0.4, 10, 7}, {0.7, 10, 5}, {0.2, 10, 2}};
    const Scores scores = scoresOf(predictions);
    EXPECT_NEAR(scores.mae, 0.15, 1e-12);
    EXPECT_NEAR(scores.maeError, std::sqrt(0.05 / 3) / 2, 1e-12);
    EXPECT_NEAR(scores.doer, 1.0 / 6, 1e-12);
    EXPECT_NEAR(scoresOf(std::vector<Prediction>{{0.25, 8, 2}}).logLoss,
                -(0.25 * std::log(0.25) + 0.75 * std::log(0.75)), 1e-12);
}

TEST(Scores, SixteenTrialsHave120PairsAndATieIsHalfWrong) {
    std::vector<Prediction> predictions;
    for (int i = 1; i <= 16; ++i) predictions.push_back({i / 20.0, 20, i});
    std::swap(predictions[3].predicted, predictions[4].predicted);
    EXPECT_NEAR(scoresOf(predictions).doer, 1.0 / 120, 1e-12);
    for (Prediction& prediction : predictions) prediction.predicted = 0.5;
    EXPECT_NEAR(scoresOf(predictions).doer, 0.5, 1e-12);
}

TEST(Scores, MouratosTable3HasTheKnownError) {
    const std::vector<Prediction> predictions{
        {0.74, 1000, 404}, {0.78, 1000, 893}, {0.87, 1000, 917}, {0.83, 1000, 962}, {0.83, 1000, 962},
        {0.98, 1000, 962}, {0.92, 1000, 971}, {0.90, 1000, 980}, {0.98, 1000, 980}, {0.95, 1000, 980},
        {0.96, 1000, 980}, {0.93, 1000, 980}, {0.98, 1000, 1000}};
    EXPECT_NEAR(scoresOf(predictions).mae, 0.0792, 0.00005);
}

}  // namespace
}  // namespace foothold::test
