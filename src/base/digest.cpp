#include "base/digest.h"

namespace foothold {

void Digest::add(std::string_view text) {
    add(text.size());
    for (const char c : text) add(static_cast<unsigned char>(c));
}

}  // namespace foothold
