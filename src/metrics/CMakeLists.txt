foothold_layer(metrics
    SOURCES analysis.cpp edge_metric.cpp network.cpp path_count.cpp path_search.cpp paths.cpp play_chain.cpp
            play_outcomes.cpp problems.cpp route.cpp route_choice.cpp structure.cpp traffic.cpp
    PUBLIC foothold_coop foothold_difficulty
    PRIVATE Eigen3::Eigen)
