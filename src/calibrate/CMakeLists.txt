foothold_layer(calibrate
    SOURCES attempts.cpp attempts_table.cpp calibration.cpp candidates.cpp evidence.cpp fingerprint.cpp scores.cpp
            skill_range.cpp study.cpp
    PUBLIC foothold_import foothold_playtest)
