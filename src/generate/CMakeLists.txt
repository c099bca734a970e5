foothold_layer(generate
    SOURCES examiner.cpp generate.cpp generation_report.cpp prowess.cpp range.cpp scatter.cpp
            coop/board.cpp coop/gems.cpp coop/tree_search.cpp
            fixes/bridge.cpp fixes/candidates.cpp fixes/corridor.cpp fixes/edit.cpp fixes/fix_report.cpp
            fixes/links.cpp fixes/suggest.cpp fixes/tuning.cpp
            target/ground.cpp target/layout.cpp target/phrases.cpp target/search.cpp target/sketch.cpp
            worm/course.cpp worm/path.cpp
    PUBLIC foothold_calibrate
    PRIVATE "${STB_LIBRARY}")
