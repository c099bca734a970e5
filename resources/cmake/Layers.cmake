# Compiler settings for all of Foothold's own code.
function(foothold_compile_options target)
    # Without fused multiply-adds, every instruction set computes the same bits.
    target_compile_options(${target} PRIVATE -Wall -Wextra -ffp-contract=off -fno-math-errno)
    if(FOOTHOLD_WERROR)
        target_compile_options(${target} PRIVATE -Werror)
    endif()
endfunction()

# One folder of src/ as a static library. It sees its own headers and those of the layers that it links, and no
# others: each layer's include path is a folder that holds only a link to that layer.
function(foothold_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;PUBLIC;PRIVATE")
    string(REPLACE / _ flat ${name})
    set(target foothold_${flat})
    set(root "${PROJECT_BINARY_DIR}/layers/${flat}")
    set(folder "${PROJECT_SOURCE_DIR}/src/${name}")
    cmake_path(GET name PARENT_PATH parent)
    file(MAKE_DIRECTORY "${root}/${parent}")
    file(CREATE_LINK "${folder}" "${root}/${name}" SYMBOLIC)
    list(TRANSFORM ARG_SOURCES PREPEND "${folder}/")

    add_library(${target} STATIC ${ARG_SOURCES})
    target_include_directories(${target} PUBLIC "${root}")
    target_link_libraries(${target} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    target_compile_options(${target} PRIVATE -Wconversion)
    foothold_compile_options(${target})
endfunction()

# An executable of src/.
function(foothold_program name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINK")
    add_executable(${name} ${ARG_SOURCES})
    target_link_libraries(${name} PRIVATE ${ARG_LINK})
    target_compile_options(${name} PRIVATE -Wconversion)
    foothold_compile_options(${name})
endfunction()
