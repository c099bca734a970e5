#include "formats/text/json_input.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <sstream>

namespace foothold {
namespace {

using nlohmann::json;

constexpr std::size_t kDeepest = 64;

/// A measure of the memory that a tree takes: 1 for a value, and 3 more for a key, a list or an object.
constexpr std::size_t kHeaviest = 24'000'000;
constexpr std::size_t kLongestList = 4'000'000;
/// A shorter text that is cut off gets the parser's own message, which has the column.
constexpr std::size_t kLongText = 1 << 20;

/// Refuses what is too large or cut off, far sooner than the parser would.
void weigh(const Source& source) {
    std::vector<std::size_t> commas;
    std::size_t weight = 0;
    std::size_t line = 1;
    const std::string& text = source.text;
    for (std::size_t i = 0; i < text.size() && commas.size() <= kDeepest; ++i) {
        const char c = text[i];
        if (c == '"') {
            for (++i; i < text.size() && text[i] != '"'; ++i) i += text[i] == '\\' ? 1 : 0;
        }
        line += c == '\n' ? 1 : 0;
        if (c == '[' || c == '{') commas.push_back(0);
        if ((c == ']' || c == '}') && !commas.empty()) commas.pop_back();
        weight += c == ',' ? 1 : (c == ':' || c == '[' || c == '{' ? 3 : 0);
        if (c == ',' && !commas.empty() && ++commas.back() >= kLongestList)
            throw InputError(source.name, {line},
                             fmt::format("a list has more than the limit of {} items", kLongestList));
        if (weight > kHeaviest)
            throw InputError(source.name, {line}, "the JSON holds more than the limit of about 5 million members");
    }
    if (!commas.empty() && commas.size() <= kDeepest && text.size() > kLongText)
        throw InputError(source.name, {line}, "this is not valid JSON: the file ends before its brackets close");
}

/// Reads through the text once, to check its syntax or to find where one value of its parsed tree stands.
class Scanner final : public json::json_sax_t {
public:
    explicit Scanner(const Source& source, const json* root = nullptr, const json* wanted = nullptr)
        : source_(source), stream_(source.text), next_(root), wanted_(wanted) {}

    /// The line of the wanted value.
    std::size_t scan() {
        json::sax_parse(stream_, this);
        return line_;
    }

    bool null() override { return value(); }
    bool boolean(bool /*unused*/) override { return value(); }
    bool number_integer(number_integer_t /*unused*/) override { return value(); }
    bool number_unsigned(number_unsigned_t /*unused*/) override { return value(); }
    bool number_float(number_float_t /*unused*/, const string_t& /*unused*/) override { return value(); }
    bool string(string_t& /*unused*/) override { return value(); }
    bool binary(binary_t& /*unused*/) override { return value(); }
    bool start_object(std::size_t /*unused*/) override { return open(); }
    bool start_array(std::size_t /*unused*/) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        Frame& frame = frames_.back();
        if (!frame.keys.insert(name).second)
            throw InputError(source_.name, {placeAt(offset()).line},
                             fmt::format("{} is given twice; keep one", excerpt(name)));
        if (frame.value != nullptr) next_ = &frame.value->at(name);
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*unused*/, const json::exception& error) override {
        std::string_view cause = error.what();
        for (const std::string_view lead : {"] ", ": ", " - "}) {  // The library's own code and place come first.
            const std::size_t at = cause.find(lead);
            if (at < cause.find('\'')) cause.remove_prefix(at + lead.size());
        }
        cause = cause.substr(0, std::min<std::size_t>(cause.find("; last read"), 100));
        throw InputError(source_.name, placeAt(position), fmt::format("this is not valid JSON: {}", cause));
    }

private:
    struct Frame {
        const json* value;
        std::size_t items = 0;
        std::set<std::string> keys{};
    };

    std::size_t offset() {
        return static_cast<std::size_t>(stream_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
    }

    /// The place of the last of the first `count` characters.
    Place placeAt(std::size_t count) const {
        const std::string_view before = std::string_view(source_.text).substr(0, std::max<std::size_t>(count, 1) - 1);
        return {static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')) + 1,
                before.size() - (before.rfind('\n') + 1) + 1};
    }

    bool value() {
        if (wanted_ == nullptr) return true;
        if (!frames_.empty() && frames_.back().value->is_array())
            next_ = &frames_.back().value->at(frames_.back().items++);
        if (next_ == wanted_) line_ = placeAt(offset()).line;
        return next_ != wanted_;
    }
    bool open() {
        if (frames_.size() == kDeepest)
            throw InputError(source_.name, placeAt(offset()),
                             fmt::format("the JSON is nested deeper than the limit of {}", kDeepest));
        const bool goOn = value();
        frames_.push_back({next_});
        return goOn;
    }
    bool close() {
        frames_.pop_back();
        return true;
    }

    const Source& source_;
    std::istringstream stream_;
    const json* next_;
    const json* wanted_;
    std::vector<Frame> frames_;
    std::size_t line_ = 0;
};

std::string described(const json& value) {
    if (value.is_string()) return "the text " + excerpt(value.get_ref<const std::string&>());
    if (value.is_structured()) return value.is_array() ? "a list" : "an object";
    return value.dump();
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            diagonal =
                std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)}));
        }
    }
    return row.back();
}

}  // namespace

JsonValue::JsonValue(const Source& source, std::shared_ptr<const json> root)
    : source_(&source), root_(std::move(root)), value_(root_.get()), name_("the file") {}

JsonValue JsonValue::parse(const Source& source) {
    if (source.text.find_first_not_of(" \t\n") == std::string::npos)
        throw InputError(source.name, {1}, "the file is empty");
    weigh(source);
    Scanner(source).scan();
    return {source, std::make_shared<const json>(json::parse(source.text))};
}

JsonValue JsonValue::about(std::string subject) const {
    JsonValue value = *this;
    value.subject_ = std::move(subject);
    return value;
}

JsonValue JsonValue::child(const json& value, std::string name) const {
    JsonValue child = *this;
    child.value_ = &value;
    child.name_ = std::move(name);
    return child;
}

void JsonValue::fail(std::string_view cause) const {
    throw InputError(source_->name, {Scanner(*source_, root_.get(), value_).scan()},
                     subject_.empty() ? std::string(cause) : fmt::format("{}: {}", subject_, cause));
}

void JsonValue::expect(bool holds, std::string_view kind) const {
    if (!holds) fail(fmt::format("{} must be {}, got {}", name_, kind, described(*value_)));
}

bool JsonValue::isText() const {
    return value_->is_string();
}

bool JsonValue::isList() const {
    return value_->is_array();
}

bool JsonValue::isObject() const {
    return value_->is_object();
}

std::string JsonValue::shown() const {
    return isText() ? text() : described(*value_);
}

std::vector<std::uint32_t> JsonValue::codes() const {
    std::vector<std::uint32_t> codes;
    codes.reserve(itemCount());
    for (const json& item : *value_) {
        if (!item.is_number_unsigned() || item.get<std::uint64_t>() > UINT32_MAX)
            child(item, fmt::format("item {} of {}", codes.size() + 1, name_))
                .expect(false, "a whole number from 0 up");
        codes.push_back(item.get<std::uint32_t>());
    }
    return codes;
}

std::vector<std::pair<std::string, JsonValue>> JsonValue::members() const {
    expect(isObject(), "an object in { }");
    std::vector<std::pair<std::string, JsonValue>> members;
    for (auto member = value_->begin(); member != value_->end(); ++member)
        members.emplace_back(member.key(), child(*member, excerpt(member.key())));
    return members;
}

std::optional<JsonValue> JsonValue::given(std::string_view key) const {
    std::optional<JsonValue> member = find(key);
    return member && member->value_->is_null() ? std::nullopt : member;
}

std::vector<JsonValue> JsonValue::listAt(std::string_view key) const {
    constexpr std::size_t kMostItems = 1'000'000;
    const std::optional<JsonValue> list = given(key);
    if (list && list->itemCount() > kMostItems)
        list->fail(fmt::format("{} has more than the limit of {} items", key, kMostItems));
    return list ? list->items() : std::vector<JsonValue>{};
}

double JsonValue::number() const {
    expect(value_->is_number(), "a number");
    return value_->get<double>();
}

int JsonValue::whole(int least, int most) const {
    const double value = number();
    if (value < least || value > most || value != std::floor(value))
        fail(fmt::format("{} must be a whole number from {} to {}, got {}", name_, least, most, value));
    return static_cast<int>(value);
}

bool JsonValue::flag() const {
    expect(value_->is_boolean(), "true or false");
    return value_->get<bool>();
}

std::string JsonValue::text() const {
    expect(isText(), "text in quotes");
    return value_->get<std::string>();
}

std::size_t JsonValue::itemCount() const {
    expect(value_->is_array(), "a list in [ ]");
    return value_->size();
}

std::vector<JsonValue> JsonValue::items() const {
    std::vector<JsonValue> items;
    items.reserve(itemCount());
    for (const json& item : *value_)
        items.push_back(child(item, fmt::format("item {} of {}", items.size() + 1, name_)));
    return items;
}

std::optional<JsonValue> JsonValue::find(std::string_view key) const {
    expect(value_->is_object(), "an object in { }");
    const auto found = value_->find(key);
    return found == value_->end() ? std::nullopt : std::optional(child(*found, std::string(key)));
}

JsonValue JsonValue::get(std::string_view key, std::string_view hint) const {
    std::optional<JsonValue> member = find(key);
    if (!member)
        fail(hint.empty() ? fmt::format("{} is missing", key) : fmt::format("{} is missing; add {}", key, hint));
    return std::move(*member);
}

void JsonValue::allowOnly(const std::vector<std::string_view>& keys) const {
    expect(value_->is_object(), "an object in { }");
    for (auto member = value_->begin(); member != value_->end(); ++member) {
        if (std::find(keys.begin(), keys.end(), member.key()) != keys.end()) continue;
        const std::string_view key = std::string_view(member.key()).substr(0, 100);
        const auto nearest = std::min_element(
            keys.begin(), keys.end(), [&](auto a, auto b) { return editDistance(key, a) < editDistance(key, b); });
        const std::string help = editDistance(key, *nearest) <= 1 + key.size() / 4
                                     ? fmt::format("did you mean \"{}\"?", *nearest)
                                     : "use " + alternatives(keys);
        child(*member, member.key()).fail(fmt::format("unknown key {}; {}", excerpt(member.key()), help));
    }
}

std::string alternatives(const std::vector<std::string_view>& names) {
    std::string text;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (i > 0) text += i + 1 == names.size() ? " or " : ", ";
        text += names[i];
    }
    return text;
}

}  // namespace foothold
