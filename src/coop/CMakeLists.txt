foothold_layer(coop
    SOURCES arena.cpp cells.cpp flight.cpp flood.cpp ledges.cpp roaming.cpp search.cpp verdict.cpp
    PUBLIC foothold_reach)
