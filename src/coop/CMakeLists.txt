foothold_layer(coop
    SOURCES arena.cpp cells.cpp flight.cpp flood.cpp jump_graph.cpp ledges.cpp search.cpp verdict.cpp
    PUBLIC foothold_reach)
