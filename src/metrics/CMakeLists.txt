foothold_layer(metrics
    SOURCES analysis.cpp finish_chance.cpp route.cpp
    PUBLIC foothold_difficulty
    PRIVATE Eigen3::Eigen)
