#include "level/object_id.h"

#include <algorithm>

namespace foothold {

std::optional<Violation> check(const ObjectId& id) {
    constexpr std::size_t kLongest = 100;
    if (id.text.empty() || id.text.size() > kLongest) return Violation{"id", "id must be 1 to 100 bytes long"};
    // Surface ids are a platform's id, a colon and a number.
    const auto forbidden = [](char c) { return c == ':' || static_cast<unsigned char>(c) < ' '; };
    if (std::any_of(id.text.begin(), id.text.end(), forbidden)) {
        return Violation{"id", "id must hold no colon and no control character"};
    }
    return std::nullopt;
}

}  // namespace foothold
