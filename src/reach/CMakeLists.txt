foothold_layer(reach
    SOURCES abilities.cpp air_work.cpp breeder.cpp chains.cpp digest.cpp explore.cpp fan.cpp graph.cpp holds.cpp
            hunt.cpp improviser.cpp items.cpp launcher.cpp parallel.cpp perches.cpp shortlist.cpp site.cpp surface.cpp
            jump_tuning.cpp timing.cpp venture.cpp why_not.cpp witness.cpp
    PUBLIC foothold_motion
    PRIVATE TBB::tbb)
