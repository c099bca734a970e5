foothold_layer(reach
    SOURCES abilities.cpp air_work.cpp attempts.cpp breeder.cpp chains.cpp digest.cpp explore.cpp falls.cpp fan.cpp
            graph.cpp holds.cpp hunt.cpp improviser.cpp items.cpp jump_tuning.cpp launcher.cpp layout.cpp
            neighbourhood.cpp packing.cpp parallel.cpp perches.cpp reachability.cpp shortlist.cpp site.cpp surface.cpp timing.cpp
            trajectory.cpp venture.cpp why_not.cpp witness.cpp
    PUBLIC foothold_motion
    PRIVATE TBB::tbb)

# TBB's inline code relies on atomics inside its library, which ThreadSanitizer cannot see. The work that it runs is watched.
if(FOOTHOLD_SANITIZE STREQUAL thread)
    set_source_files_properties(parallel.cpp PROPERTIES
        COMPILE_OPTIONS -fno-sanitize=thread COMPILE_DEFINITIONS FOOTHOLD_SHOW_ORDER)
endif()
