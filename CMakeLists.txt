cmake_minimum_required(VERSION 3.25)
project(Foothold VERSION 0.1.0 LANGUAGES CXX)

option(FOOTHOLD_WERROR "Treat compiler warnings as errors" OFF)
option(FOOTHOLD_EDITOR "Build the Qt editor" ON)
option(BUILD_TESTING "Build the tests and benchmarks" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_package(fmt 9 REQUIRED)
find_package(spdlog REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(TBB REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(box2d 2.4 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

include(resources/cmake/Embed.cmake)
include(resources/cmake/Layers.cmake)

foreach(layer level motion reach difficulty metrics playtest formats generate api cli)
    add_subdirectory(src/${layer})
endforeach()

if(FOOTHOLD_EDITOR)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)
    find_package(SDL2 QUIET CONFIG)  # For gamepads.
    add_subdirectory(src/editor)
endif()

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
