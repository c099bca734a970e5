foothold_layer(import
    SOURCES importer.cpp landmarks.cpp level_draft.cpp level_files.cpp role_guess.cpp slabs.cpp
            grid/grid_import.cpp
            ldtk/ldtk_import.cpp
            tiled/clues.cpp tiled/own_properties.cpp tiled/tiled_import.cpp tiled/tileset.cpp
    PUBLIC foothold_formats foothold_reach
    PRIVATE pugixml::pugixml)
