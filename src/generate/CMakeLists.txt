foothold_layer(generate
    SOURCES fixes/bridge.cpp fixes/candidates.cpp fixes/corridor.cpp fixes/edit.cpp fixes/fix_report.cpp fixes/links.cpp
            fixes/suggest.cpp fixes/tuning.cpp
    PUBLIC foothold_calibrate)
