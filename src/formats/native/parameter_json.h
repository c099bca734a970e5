// Reads and writes any struct as JSON through its parameter table.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/parameter.h"
#include "formats/text/json_input.h"
#include "formats/text/json_output.h"

namespace foothold {

/// Whether parameters that have no effect, given the others, belong in a file.
enum class Idle { LeftOut, Kept };

/// One of the JSON files that Foothold defines.
struct FileKind {
    std::string_view format;  ///< The value of its `format` key.
    int version;              ///< The newest one that this release reads, and the one that it writes.
};

/// Checks `format` and `version`, where the file gives them.
void checkHeader(const JsonValue& root, FileKind kind);

/// The `"format"` and `"version"` members.
std::vector<std::string> headerOf(FileKind kind);

ParameterValue readValue(const JsonValue& value, std::string_view key,
                         const std::variant<Range, Flag, Choices>& domain);
std::string valueJson(const ParameterValue& value, const std::variant<Range, Flag, Choices>& domain);

/// Reports a broken rule at the member that it names.
void refuse(const JsonValue& object, const std::optional<Violation>& violation);

/// Sets the parameters that `object` gives. It may hold `otherKeys` too, and nothing else.
template <class Owner>
void readParameters(const JsonValue& object, const Parameters<Owner>& parameters, Owner& owner,
                    std::vector<std::string_view> otherKeys, Idle idle) {
    for (const Parameter<Owner>& parameter : parameters) otherKeys.push_back(parameter.text.key);
    object.allowOnly(otherKeys);
    for (const Parameter<Owner>& parameter : parameters) {
        const std::string_view key = parameter.text.key;
        const bool applies = parameter.applies(owner);
        const std::optional<JsonValue> value = parameter.required && applies ? object.get(key) : object.find(key);
        if (!value) continue;
        if (!applies && idle == Idle::LeftOut)
            value->fail(std::string(key) + " has no effect here; remove it, or change the setting that it goes with");
        parameter.set(owner, readValue(*value, key, parameter.domain));
    }
}

/// Appends the parameters to `members`.
template <class Owner>
std::vector<std::string> withParameters(std::vector<std::string> members, const Parameters<Owner>& parameters,
                                        const Owner& owner, Idle idle) {
    for (const Parameter<Owner>& parameter : parameters) {
        if (parameter.quiet && parameter.get(owner) == parameter.get(Owner{})) continue;
        if (idle == Idle::Kept || parameter.applies(owner))
            members.push_back(member(parameter.text.key, valueJson(parameter.get(owner), parameter.domain)));
    }
    return members;
}

}  // namespace foothold
