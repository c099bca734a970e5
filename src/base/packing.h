// Stores many small records in few bytes.
#pragma once

#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

namespace foothold {

/// A few dozen bytes that never change, and so are shared by all copies. A large level has millions of them, which is
/// why this is no `shared_ptr`: that would cost 40 bytes more for each.
class Packed {
public:
    Packed() = default;
    explicit Packed(std::span<const std::uint8_t> bytes);
    Packed(const Packed& other);
    Packed(Packed&& other) noexcept : words_(std::exchange(other.words_, nullptr)) {}
    Packed& operator=(Packed other) noexcept {
        std::swap(words_, other.words_);
        return *this;
    }
    ~Packed() {
        if (words_ != nullptr) release();
    }

    explicit operator bool() const { return words_ != nullptr; }
    /// There must be some.
    const std::uint8_t* bytes() const { return reinterpret_cast<const std::uint8_t*>(words_ + 1); }

private:
    void release();

    std::uint32_t* words_ = nullptr;  ///< The number of owners, then the bytes.
};

/// Writes values end to end. A whole number takes a byte for each seven bits that it needs.
class Packer {
public:
    template <class... Values>
    void operator()(const Values&... values) {
        (put(values), ...);
    }

    Packed finish() const { return Packed(bytes_); }

private:
    template <class Value>
    void put(Value value) {
        if constexpr (std::is_floating_point_v<Value>) {
            bytes_.resize(bytes_.size() + sizeof value);
            std::memcpy(&bytes_[bytes_.size() - sizeof value], &value, sizeof value);
        } else {
            const auto whole = static_cast<std::int64_t>(value);
            auto bits = static_cast<std::uint64_t>(whole < 0 ? -2 * whole - 1 : 2 * whole);
            for (; bits >= 0x80; bits >>= 7U) bytes_.push_back(static_cast<std::uint8_t>(bits | 0x80U));
            bytes_.push_back(static_cast<std::uint8_t>(bits));
        }
    }

    std::vector<std::uint8_t> bytes_;
};

/// Reads them back, given the same types in the same order.
class Unpacker {
public:
    explicit Unpacker(const Packed& packed) : at_(packed.bytes()) {}

    template <class... Values>
    void operator()(Values&... values) {
        ((values = next<Values>()), ...);
    }

    template <class Value>
    Value next() {
        if constexpr (std::is_floating_point_v<Value>) {
            Value value = 0;
            std::memcpy(&value, at_, sizeof value);
            at_ += sizeof value;
            return value;
        } else {
            std::uint64_t bits = 0;
            unsigned shift = 0;
            for (; *at_ >= 0x80; shift += 7) bits |= std::uint64_t{*at_++ & 0x7FU} << shift;
            bits |= std::uint64_t{*at_++} << shift;
            const auto half = static_cast<std::int64_t>(bits >> 1U);
            return static_cast<Value>((bits & 1U) != 0 ? -half - 1 : half);
        }
    }

private:
    const std::uint8_t* at_;
};

}  // namespace foothold
