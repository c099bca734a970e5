// Splits a text grid into rows, and checks its symbols.
#pragma once

#include <functional>
#include <vector>

#include "formats/text/input_error.h"
#include "formats/text/text_file.h"

namespace foothold {

/// The rows of a text grid, of known symbols.
struct GridRows {
    std::vector<std::string_view> rows;
    std::size_t firstLine = 1;
    std::string_view title;  ///< A line of other text above them.

    std::size_t width = 0;
};

/// `help` says which symbols there are. With a known space, short rows are allowed, as editors trim them.
/// Throws `InputError`.
GridRows rowsOf(const Source& source, const std::function<bool(char)>& isKnown, std::string_view help);

}  // namespace foothold
