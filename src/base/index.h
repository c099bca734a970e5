// Typed indices, and the vectors that they address.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace foothold {

/// The position of an `Item` in a `Table`. Indices of different items do not mix.
template <class Item>
class Index {
public:
    constexpr Index() = default;
    constexpr explicit Index(std::size_t value) : value_(static_cast<std::uint32_t>(value)) {}

    constexpr std::size_t value() const { return value_; }
    friend constexpr auto operator<=>(Index, Index) = default;

private:
    std::uint32_t value_ = 0;
};

/// A vector with one `Value` for each `Item`, addressed by `Index<Item>`.
template <class Item, class Value = Item>
class Table {
public:
    /// Every index of a table, for a range-based loop.
    struct Indices {
        struct Iterator {
            std::size_t at;
            Index<Item> operator*() const { return Index<Item>(at); }
            void operator++() { ++at; }
            bool operator==(const Iterator&) const = default;
        };
        std::size_t count;
        Iterator begin() const { return {0}; }
        Iterator end() const { return {count}; }
    };

    Table() = default;
    explicit Table(std::size_t count, const Value& value = {}) : values_(count, value) {}
    explicit Table(std::vector<Value> values) : values_(std::move(values)) {}

    void reserve(std::size_t count) { values_.reserve(count); }
    void resize(std::size_t count, const Value& value = {}) { values_.resize(count, value); }
    Index<Item> add(Value value) {
        values_.push_back(std::move(value));
        return Index<Item>(values_.size() - 1);
    }
    decltype(auto) operator[](Index<Item> index) { return values_[index.value()]; }
    decltype(auto) operator[](Index<Item> index) const { return values_[index.value()]; }

    std::size_t size() const { return values_.size(); }
    bool empty() const { return values_.empty(); }
    Indices indices() const { return {values_.size()}; }
    auto begin() const { return values_.begin(); }
    auto end() const { return values_.end(); }
    auto begin() { return values_.begin(); }
    auto end() { return values_.end(); }

private:
    std::vector<Value> values_;
};

}  // namespace foothold
