foothold_layer(editor
    SOURCES main_window.cpp workspace.cpp
            canvas/art.cpp canvas/canvas.cpp canvas/icons.cpp canvas/level_scene.cpp
            document/analyzer.cpp document/document.cpp document/files.cpp document/insight.cpp
            document/object_ref.cpp document/prover.cpp
            overlays/captions.cpp overlays/graph_overlay.cpp overlays/legend.cpp overlays/name_overlay.cpp
            panels/inspector.cpp panels/parameter_form.cpp panels/verdict_bar.cpp
            play/keyboard.cpp play/playtest.cpp
            tools/marker_tool.cpp tools/platform_tool.cpp tools/select_tool.cpp
    PUBLIC foothold_formats Qt6::Widgets)
set_target_properties(foothold_editor PROPERTIES AUTOMOC ON)

foothold_program(foothold-editor SOURCES main.cpp LINK foothold_editor CLI11::CLI11)
