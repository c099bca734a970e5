foothold_layer(metrics
    SOURCES analysis.cpp edge_metric.cpp network.cpp path_census.cpp path_search.cpp paths.cpp problems.cpp
            prospects.cpp route.cpp structure.cpp
    PUBLIC foothold_coop foothold_difficulty
    PRIVATE Eigen3::Eigen)
