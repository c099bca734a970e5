foothold_layer(formats
    SOURCES input_error.cpp json_input.cpp registry.cpp text_file.cpp
            grid/grid_reader.cpp
            native/level_json.cpp native/parameter_json.cpp native/profile_json.cpp
    PUBLIC foothold_level nlohmann_json::nlohmann_json)

foothold_embed(foothold_formats embeddedPresets ROOT "${PROJECT_SOURCE_DIR}/resources/presets" FILES
    characters/default.json characters/tight.json characters/floaty.json characters/mario-ai.json
    players/novice.json players/casual.json players/skilled.json players/expert.json)
