foothold_layer(fit
    SOURCES character_fit.cpp hypotheses.cpp least_squares.cpp trace_replay.cpp
    PUBLIC foothold_reach
    PRIVATE Eigen3::Eigen)
