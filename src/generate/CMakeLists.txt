foothold_layer(generate
    SOURCES generate.cpp jump_limits.cpp level_proof.cpp random_levels.cpp range.cpp
            coop/board.cpp coop/gems.cpp coop/tree_search.cpp
            fixes/bridge.cpp fixes/candidates.cpp fixes/corridor.cpp fixes/edit.cpp fixes/links.cpp fixes/suggest.cpp
            fixes/tuning.cpp
            target/draft_layout.cpp target/layout.cpp target/patterns.cpp target/search.cpp target/target_area.cpp
            worm/course.cpp worm/path.cpp
    PUBLIC foothold_formats foothold_playtest
    PRIVATE "${STB_LIBRARY}")
