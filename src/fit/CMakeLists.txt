foothold_layer(fit
    SOURCES character_fit.cpp least_squares.cpp replica.cpp
    PUBLIC foothold_reach
    PRIVATE Eigen3::Eigen)
