// Decodes the tile numbers of a Tiled layer.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string_view>
#include <vector>

namespace foothold {

/// What is wrong with a layer's data, without its place.
class BadCells : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// Neither unpacks more than the `count` cells that are expected. Both throw `BadCells`.

/// From base64, with `compression` empty, `zlib`, `gzip` or `zstd`.
std::vector<std::uint32_t> decodeCells(std::string_view text, std::string_view compression, std::size_t count);

/// From numbers with commas between them.
std::vector<std::uint32_t> listedCells(std::string_view text, std::size_t count);

}  // namespace foothold
