foothold_layer(playtest
    SOURCES attribution.cpp coop_game.cpp coop_validation.cpp fireballs.cpp flow.cpp foes.cpp footwork.cpp game.cpp
            pilot.cpp random_play.cpp recording.cpp session.cpp validation.cpp
    PUBLIC foothold_metrics
    PRIVATE box2d::box2d)
target_include_directories(foothold_playtest SYSTEM PRIVATE "${RANDOM123_INCLUDE_DIR}")
