#include "base/packing.h"

#include <atomic>

namespace foothold {

Packed::Packed(std::span<const std::uint8_t> bytes)
    : words_(new std::uint32_t[1 + (bytes.size() + sizeof *words_ - 1) / sizeof *words_]{1}) {
    std::memcpy(words_ + 1, bytes.data(), bytes.size());
}

Packed::Packed(const Packed& other) : words_(other.words_) {
    if (words_ != nullptr) std::atomic_ref(*words_).fetch_add(1, std::memory_order_relaxed);
}

void Packed::release() {
    if (std::atomic_ref(*words_).fetch_sub(1, std::memory_order_acq_rel) == 1) delete[] words_;
}

}  // namespace foothold
