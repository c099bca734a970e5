foothold_layer(calibrate
    SOURCES attempts.cpp attempts_table.cpp calibration.cpp candidates.cpp evidence.cpp fingerprint.cpp scores.cpp
            skill_range.cpp study.cpp
            levels/level_attempts.cpp levels/level_calibration.cpp levels/level_forecast.cpp levels/level_scores.cpp
            levels/population_search.cpp
    PUBLIC foothold_import foothold_playtest
    PRIVATE Eigen3::Eigen)
