foothold_layer(difficulty
    SOURCES rating.cpp motor/motor.cpp motor/performer.cpp motor/slips.cpp motor/technique.cpp
    PUBLIC foothold_reach)
target_include_directories(foothold_difficulty SYSTEM PRIVATE "${RANDOM123_INCLUDE_DIR}")
