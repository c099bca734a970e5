# Adds to `target` a function `name` that returns the text of FILES, which are relative to ROOT.
# See src/formats/embedded.h.
function(foothold_embed target name)
    cmake_parse_arguments(PARSE_ARGV 2 ARG "" "ROOT" "FILES")
    set(entries "")
    foreach(file IN LISTS ARG_FILES)
        file(READ "${ARG_ROOT}/${file}" text)
        string(APPEND entries "        {\"${file}\", R\"embedded(${text})embedded\"},\n")
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${ARG_ROOT}/${file}")
    endforeach()
    set(source "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
    file(CONFIGURE OUTPUT "${source}" @ONLY CONTENT [[
#include "formats/embedded.h"

std::span<const foothold::EmbeddedFile> foothold::@name@() {
    static constexpr EmbeddedFile kFiles[] = {
@entries@    };
    return kFiles;
}
]])
    target_sources(${target} PRIVATE "${source}")
endfunction()
