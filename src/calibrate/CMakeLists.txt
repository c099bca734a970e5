foothold_layer(calibrate
    SOURCES attempts.cpp calibration.cpp calibration_report.cpp candidates.cpp evidence.cpp scores.cpp skill_range.cpp
            study.cpp
    PUBLIC foothold_formats)
