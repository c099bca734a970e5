foothold_layer(reach
    SOURCES abilities.cpp breeder.cpp chains.cpp digest.cpp explore.cpp fan.cpp graph.cpp hunt.cpp launcher.cpp
            parallel.cpp shortlist.cpp site.cpp surface.cpp witness.cpp
    PUBLIC foothold_motion
    PRIVATE TBB::tbb)
