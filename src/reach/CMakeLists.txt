foothold_layer(reach
    SOURCES abilities.cpp air_work.cpp attempts.cpp breeder.cpp chains.cpp digest.cpp explore.cpp falls.cpp fan.cpp
            graph.cpp holds.cpp hunt.cpp improviser.cpp items.cpp jump_tuning.cpp launcher.cpp layout.cpp
            neighbourhood.cpp parallel.cpp perches.cpp reachability.cpp shortlist.cpp site.cpp surface.cpp timing.cpp
            trajectory.cpp venture.cpp why_not.cpp witness.cpp
    PUBLIC foothold_motion
    PRIVATE TBB::tbb)

if(FOOTHOLD_SANITIZE STREQUAL thread)
    target_compile_options(foothold_reach PRIVATE "-fsanitize-ignorelist=${PROJECT_SOURCE_DIR}/tests/sanitize/unwatched.txt")
endif()
