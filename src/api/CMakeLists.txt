foothold_layer(api SOURCES api.cpp PRIVATE foothold_formats)
target_include_directories(foothold_api PUBLIC "${PROJECT_SOURCE_DIR}/include")
add_library(Foothold::Foothold ALIAS foothold_api)
