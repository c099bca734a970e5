#include "formats/tiled/cell_data.h"

#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>
#include <array>
#include <charconv>

#include "formats/text/input_error.h"

namespace foothold {
namespace {

using Bytes = std::vector<unsigned char>;

constexpr const char* kTooLong = "its data holds more tiles than its size calls for";
constexpr const char* kDamaged = "its compressed data is damaged or cut short";

bool isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
}

Bytes fromBase64(std::string_view text) {
    constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::array<int, 256> values{};
    values.fill(-1);
    for (std::size_t i = 0; i < kDigits.size(); ++i)
        values.at(static_cast<unsigned char>(kDigits[i])) = static_cast<int>(i);
    Bytes bytes;
    unsigned bits = 0;
    unsigned held = 0;
    for (const char c : text) {
        if (isBlank(c) || c == '=') continue;
        const int value = values[static_cast<unsigned char>(c)];
        if (value < 0) throw BadCells("its data is not base64");
        bits = (bits << 6U) | static_cast<unsigned>(value);
        held += 6;
        if (held >= 8) bytes.push_back(static_cast<unsigned char>(bits >> (held -= 8)));
    }
    return bytes;
}

Bytes inflated(const Bytes& packed, std::size_t size) {
    constexpr int kEitherHeader = 15 + 32;
    Bytes bytes(size + 1);
    z_stream stream{};
    stream.next_in = packed.data();
    stream.avail_in = static_cast<uInt>(packed.size());
    stream.next_out = bytes.data();
    stream.avail_out = static_cast<uInt>(bytes.size());
    const int result = inflateInit2(&stream, kEitherHeader) == Z_OK ? inflate(&stream, Z_FINISH) : Z_MEM_ERROR;
    inflateEnd(&stream);
    if (stream.avail_out == 0) throw BadCells(kTooLong);
    if (result != Z_STREAM_END) throw BadCells(kDamaged);
    bytes.resize(stream.total_out);
    return bytes;
}

Bytes unzstd(const Bytes& packed, std::size_t size) {
    Bytes bytes(size);
    const std::size_t result = ZSTD_decompress(bytes.data(), bytes.size(), packed.data(), packed.size());
    if (ZSTD_isError(result) != 0)
        throw BadCells(ZSTD_getErrorCode(result) == ZSTD_error_dstSize_tooSmall ? kTooLong : kDamaged);
    bytes.resize(result);
    return bytes;
}

}  // namespace

std::vector<std::uint32_t> decodeCells(std::string_view text, std::string_view compression, std::size_t count) {
    Bytes bytes = fromBase64(text);
    if (compression == "zlib" || compression == "gzip") {
        bytes = inflated(bytes, 4 * count);
    } else if (compression == "zstd") {
        bytes = unzstd(bytes, 4 * count);
    } else if (!compression.empty()) {
        throw BadCells("the compression " + excerpt(compression) + " is unknown");
    }
    if (bytes.size() > 4 * count) throw BadCells(kTooLong);
    std::vector<std::uint32_t> cells(bytes.size() / 4);
    for (std::size_t i = 0; i < 4 * cells.size(); ++i) cells[i / 4] |= std::uint32_t{bytes[i]} << (8 * (i % 4));
    return cells;
}

std::vector<std::uint32_t> listedCells(std::string_view text, std::size_t count) {
    std::vector<std::uint32_t> cells;
    const char* end = text.data() + text.size();
    for (const char* at = text.data(); at != end;) {
        if (isBlank(*at) || *at == ',') {
            ++at;
            continue;
        }
        const auto [next, error] = std::from_chars(at, end, cells.emplace_back());
        if (error != std::errc())
            throw BadCells("its data must be whole numbers, got " + excerpt({at, std::min(end, at + 8)}));
        if (cells.size() > count) throw BadCells(kTooLong);
        at = next;
    }
    return cells;
}

}  // namespace foothold
