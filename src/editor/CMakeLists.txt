foothold_layer(editor
    SOURCES exports.cpp main_window.cpp workspace.cpp
            canvas/art.cpp canvas/backdrop.cpp canvas/canvas.cpp canvas/figure_art.cpp canvas/icons.cpp
            canvas/level_scene.cpp canvas/theme.cpp
            coop/coop_desk.cpp coop/coop_overlay.cpp coop/coop_panel.cpp coop/coop_play.cpp
            dialogs/calibration_dialog.cpp dialogs/fit_dialog.cpp dialogs/import_dialog.cpp
            document/analyzer.cpp document/arrange.cpp document/autosave.cpp document/document.cpp document/files.cpp
            document/hand_over.cpp document/insight.cpp document/object_ref.cpp document/patch.cpp document/prover.cpp
            document/tiling.cpp
            generate/candidate.cpp generate/course_view.cpp generate/curve_pad.cpp generate/generate_dialog.cpp
            generate/range_dialog.cpp generate/recipe_form.cpp
            overlays/arc_painting.cpp overlays/captions.cpp overlays/edge_changes.cpp overlays/fixer.cpp
            overlays/graph_overlay.cpp overlays/heat_scale.cpp overlays/image_export.cpp overlays/legend.cpp
            overlays/name_overlay.cpp overlays/overlay_state.cpp overlays/pair_painting.cpp overlays/summary.cpp
            overlays/surface_painting.cpp overlays/trail_overlay.cpp
            panels/analysis_controls.cpp panels/character_form.cpp panels/chart.cpp panels/edge_table.cpp
            panels/inspector.cpp panels/metrics_panel.cpp panels/minimap.cpp panels/outline.cpp
            panels/parameter_form.cpp panels/plots.cpp panels/problems_panel.cpp panels/runs_panel.cpp
            panels/scatter_plot.cpp panels/skill_panel.cpp panels/verdict_bar.cpp
            play/actors.cpp play/bindings.cpp play/camera.cpp play/controls_dialog.cpp play/gamepad.cpp play/ghost.cpp
            play/hands.cpp play/hud.cpp play/pacer.cpp play/play_desk.cpp play/playtest.cpp play/recordings.cpp
            shell/banner.cpp shell/disk_watch.cpp shell/docks.cpp shell/edit_menu.cpp shell/file_menu.cpp
            shell/generate_menu.cpp shell/help_menu.cpp shell/tab_strip.cpp shell/test_menu.cpp shell/view_menu.cpp
            shell/welcome.cpp
            study/study_setup.cpp study/study_window.cpp
            tools/handles.cpp tools/marker_tool.cpp tools/palette.cpp tools/platform_tool.cpp tools/reach_guide.cpp
            tools/select_tool.cpp tools/tile_tool.cpp tools/why_tool.cpp
    PUBLIC foothold_report Qt6::Widgets
    PRIVATE Qt6::Svg)
set_target_properties(foothold_editor PROPERTIES AUTOMOC ON)

if(TARGET SDL2::SDL2)
    target_link_libraries(foothold_editor PRIVATE SDL2::SDL2)
    set_source_files_properties(play/gamepad.cpp PROPERTIES COMPILE_DEFINITIONS FOOTHOLD_HAS_SDL2)
endif()

foothold_program(foothold-editor SOURCES main.cpp LINK foothold_editor foothold_cli)
