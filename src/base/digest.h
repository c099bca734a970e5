// Hashes the inputs of a computation, to key a memo.
#pragma once

#include <bit>
#include <cstdint>
#include <string_view>
#include <type_traits>

namespace foothold {

/// A 64-bit fingerprint of everything that a result depends on.
class Digest {
public:
    template <class... Values>
    Digest with(const Values&... values) const {
        Digest next = *this;
        (next.add(values), ...);
        return next;
    }

    std::uint64_t value() const { return value_; }
    friend bool operator==(Digest, Digest) = default;

private:
    void mix(std::uint64_t bits) {
        value_ = (value_ ^ bits) * 0x9FB21C651E98DF25U;
        value_ = (value_ ^ (value_ >> 32U)) * 0xD6E8FEB86659FD93U;
        value_ ^= value_ >> 29U;
    }

    template <class T>
        requires std::is_integral_v<T> || std::is_enum_v<T>
    void add(T value) {
        mix(static_cast<std::uint64_t>(value));
    }
    void add(float value) { mix(std::bit_cast<std::uint32_t>(value)); }
    void add(double value) { mix(std::bit_cast<std::uint64_t>(value)); }
    void add(Digest other) { mix(other.value_); }
    void add(std::string_view text);
    /// Any other type joins in by having a `digestWith(Digest, const T&)`.
    template <class T>
        requires requires(const Digest& digest, const T& value) { digestWith(digest, value); }
    void add(const T& value) {
        value_ = digestWith(*this, value).value();
    }

    std::uint64_t value_ = 0x243F6A8885A308D3U;
};

}  // namespace foothold
