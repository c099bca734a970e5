add_library(foothold_api SHARED api.cpp)
add_library(Foothold::Foothold ALIAS foothold_api)
set_target_properties(foothold_api PROPERTIES
    OUTPUT_NAME foothold EXPORT_NAME Foothold VERSION "${PROJECT_VERSION}" SOVERSION 1)
target_include_directories(foothold_api PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_compile_features(foothold_api PUBLIC cxx_std_17)
target_link_libraries(foothold_api PRIVATE foothold_import foothold_playtest)
target_compile_options(foothold_api PRIVATE -Wconversion)
foothold_compile_options(foothold_api)
