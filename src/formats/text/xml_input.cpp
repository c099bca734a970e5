#include "formats/text/xml_input.h"

#include <fmt/core.h>
#include <algorithm>

namespace foothold {
namespace {

constexpr std::ptrdiff_t kMostTags = 4'200'000;

Place placeAt(const Source& source, std::ptrdiff_t offset) {
    const auto end = source.text.begin() + std::clamp<std::ptrdiff_t>(offset, 0, std::ssize(source.text));
    return {static_cast<std::size_t>(std::count(source.text.begin(), end, '\n')) + 1};
}

}  // namespace

std::unique_ptr<pugi::xml_document> parseXml(const Source& source, unsigned options) {
    const std::string& text = source.text;
    if (std::ranges::count(text, '<') > kMostTags || std::ranges::count(text, '=') > 2 * kMostTags)
        throw InputError(
            source.name, {},
            fmt::format("the XML has more than the limit of {} tags, or twice as many attributes", kMostTags));
    auto document = std::make_unique<pugi::xml_document>();
    const pugi::xml_parse_result result = document->load_buffer(text.data(), text.size(), options, pugi::encoding_utf8);
    if (result) return document;
    const bool cut =
        trimmed(std::string_view(text).substr(std::min(text.size(), static_cast<std::size_t>(result.offset) + 1)))
            .empty();
    throw InputError(
        source.name, placeAt(source, result.offset),
        "this is not valid XML: " + (cut ? "the file ends before its tags close" : lowered(result.description())));
}

Place placeOf(const Source& source, pugi::xml_node node) {
    return placeAt(source, node.offset_debug());
}

}  // namespace foothold
