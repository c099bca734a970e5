// Reads JSON, with the line of each value for error messages.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/input_error.h"
#include "formats/text/text_file.h"

namespace foothold {

/// A value in a JSON file that knows where it stands, so that a complaint about it names its line.
/// Every accessor throws `InputError` when the value is not what was asked for.
class JsonValue {
public:
    /// Parses `source`, which must outlive all values taken from it. Refuses repeated keys and deep nesting.
    static JsonValue parse(const Source& source);

    /// The same value, with `subject` (such as `platform "lift"`) put before each complaint about it or its members.
    JsonValue about(std::string subject) const;

    bool isText() const;
    bool isList() const;
    bool isObject() const;
    /// Text as it is, and any other simple value as it is written.
    std::string shown() const;
    double number() const;
    int whole(int least, int most) const;
    bool flag() const;
    std::string text() const;
    std::vector<JsonValue> items() const;
    std::size_t itemCount() const;
    /// A list of whole numbers that fit 32 bits.
    std::vector<std::uint32_t> codes() const;
    std::vector<std::pair<std::string, JsonValue>> members() const;

    std::optional<JsonValue> find(std::string_view key) const;
    /// The same, but none for null too.
    std::optional<JsonValue> given(std::string_view key) const;
    /// The items of a list that may be missing or null.
    std::vector<JsonValue> listAt(std::string_view key) const;
    /// The member, which must be there; `hint` says how to write it.
    JsonValue get(std::string_view key, std::string_view hint = {}) const;
    /// Refuses any other key, so that nothing is silently dropped.
    void allowOnly(const std::vector<std::string_view>& keys) const;

    [[noreturn]] void fail(std::string_view cause) const;

private:
    JsonValue(const Source& source, std::shared_ptr<const nlohmann::json> root);
    JsonValue child(const nlohmann::json& value, std::string name) const;
    void expect(bool holds, std::string_view kind) const;

    const Source* source_;
    std::shared_ptr<const nlohmann::json> root_;
    const nlohmann::json* value_;
    std::string name_;
    std::string subject_;
};

/// The names joined for a message: `a, b or c`.
std::string alternatives(const std::vector<std::string_view>& names);

}  // namespace foothold
