foothold_layer(playtest
    SOURCES attribution.cpp box2d_game.cpp coop_game.cpp coop_validation.cpp fireballs.cpp
            random_play.cpp recording.cpp route_bot.cpp run_through.cpp session.cpp validation.cpp walk_planner.cpp
    PUBLIC foothold_metrics
    PRIVATE box2d::box2d)
target_include_directories(foothold_playtest SYSTEM PRIVATE "${RANDOM123_INCLUDE_DIR}")
