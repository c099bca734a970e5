// The error for bad input, with its file, place and cause.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace foothold {

/// A place in a text file. Both count from 1; 0 means unknown.
struct Place {
    std::size_t line = 0;
    std::size_t column = 0;
};

/// `file:line:column: cause`, leaving out what is unknown.
std::string located(std::string_view file, Place place, std::string_view cause);

/// A user's text made fit for a message: in quotes, cut short, and with no control characters.
std::string excerpt(std::string_view text);

/// A file that cannot be read, understood or written. The message names the file, the place and the cause.
class InputError : public std::runtime_error {
public:
    InputError(std::string_view file, Place place, std::string_view cause)
        : std::runtime_error(located(file, place, cause)) {}
};

}  // namespace foothold
