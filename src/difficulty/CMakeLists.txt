foothold_layer(difficulty
    SOURCES ledge.cpp rating.cpp ratings.cpp
            boundary/arcs.cpp boundary/boundary.cpp boundary/curve.cpp boundary/factors.cpp boundary/placements.cpp
            boundary/published_graph.cpp boundary/takeoff_noise.cpp
            margin/margin.cpp
            motor/canonical_site.cpp motor/enemy_dodge.cpp motor/enemy_meetings.cpp motor/enemy_risk.cpp
            motor/input_errors.cpp motor/motor.cpp motor/reach_field.cpp
            motor/simulated_try.cpp motor/tally.cpp motor/technique.cpp motor/technique_tuning.cpp
            motor/technique_tweaks.cpp
    PUBLIC foothold_reach)
target_include_directories(foothold_difficulty SYSTEM PRIVATE "${RANDOM123_INCLUDE_DIR}")
