#include "formats/text/text_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <iconv.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cerrno>
#include <system_error>

#include "formats/text/input_error.h"

namespace foothold {
namespace {

using namespace std::string_view_literals;
namespace fs = std::filesystem;

std::string lastError() {
    return std::generic_category().message(errno);
}

/// Closes a file descriptor at the end of its scope.
class OpenFile {
public:
    explicit OpenFile(int descriptor) : descriptor_(descriptor) {}
    ~OpenFile() {
        if (descriptor_ >= 0) ::close(descriptor_);
    }
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;

    bool ok() const { return descriptor_ >= 0; }
    int get() const { return descriptor_; }

private:
    int descriptor_;
};

struct Encoding {
    std::string name;
    std::size_t markLength;
};

Encoding encodingOf(std::string_view bytes) {
    if (bytes.starts_with("\xEF\xBB\xBF"sv)) return {"UTF-8", 3};
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {"UTF-32LE", 4};
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {"UTF-32BE", 4};
    if (bytes.starts_with("\xFF\xFE"sv)) return {"UTF-16LE", 2};
    if (bytes.starts_with("\xFE\xFF"sv)) return {"UTF-16BE", 2};
    // Every format here starts with ASCII, so zeros in every other byte mean UTF-16 without its mark.
    if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return {"UTF-16LE", 0};
    if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return {"UTF-16BE", 0};
    const std::string_view declaration =
        bytes.starts_with("<?xml") ? bytes.substr(0, std::min<std::size_t>(bytes.find("?>"), 200)) : "";
    if (const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
        open != std::string_view::npos) {
        const std::string_view name =
            declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1);
        // A file in UTF-16 could not have been read this far, so then the declaration is stale.
        if (!lowered(name).starts_with("utf")) return {std::string(name), 0};
    }
    return {"UTF-8", 0};
}

std::size_t lineCount(std::string_view text) {
    return static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n')) + 1;
}

/// As much as is valid, and whether that is all.
std::pair<std::string, bool> converted(std::string_view name, std::string& bytes, const Encoding& encoding) {
    iconv_t converter = ::iconv_open("UTF-8", encoding.name.c_str());
    if (std::bit_cast<std::intptr_t>(converter) == -1)
        throw InputError(name, {1}, "the encoding " + excerpt(encoding.name) + " is unknown; save the file as UTF-8");
    std::string text(bytes.size() * 3, '\0');
    char* in = bytes.data() + encoding.markLength;
    char* out = text.data();
    std::size_t inLeft = bytes.size() - encoding.markLength;
    std::size_t outLeft = text.size();
    ::iconv(converter, &in, &inLeft, &out, &outLeft);
    ::iconv_close(converter);
    text.resize(text.size() - outLeft);
    return {std::move(text), inLeft == 0};
}

std::string toUtf8(std::string_view name, std::string bytes, Legacy legacy) {
    if (std::all_of(bytes.begin(), bytes.end(), [](char c) { return c != 0 && static_cast<unsigned char>(c) < 0x80; }))
        return bytes;
    const Encoding encoding = encodingOf(bytes);
    auto [text, whole] = converted(name, bytes, encoding);
    const bool unmarked = encoding.name == "UTF-8" && encoding.markLength == 0;
    if (!whole && unmarked && legacy == Legacy::TakeAsWestern)
        std::tie(text, whole) = converted(name, bytes, {"ISO-8859-1", 0});
    if (const std::size_t zero = text.find('\0'); zero != std::string::npos)
        throw InputError(name, {lineCount(text.substr(0, zero))}, "this is not a text file: it holds a zero byte");
    if (!whole) {
        throw InputError(name, {lineCount(text)},
                         fmt::format("this is not valid {} text{}; save the file as UTF-8", encoding.name,
                                     unmarked ? ", and the file does not name its code page" : ""));
    }
    return std::move(text);
}

}  // namespace

std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kBlanks = " \t\n\r\x1A";
    text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
    return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

fs::path pathFrom(const Source& source, std::string reference) {
    std::replace(reference.begin(), reference.end(), '\\', '/');
    return fs::path(source.name).parent_path() / reference;
}

Source decode(std::string name, std::string bytes, Legacy legacy) {
    std::string text = toUtf8(name, std::move(bytes), legacy);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\r' && i + 1 < text.size() && text[i + 1] == '\n') continue;
        text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
    text.resize(kept > 0 && text[kept - 1] == '\x1A' ? kept - 1 : kept);  // The end mark of DOS.
    return {std::move(name), std::move(text)};
}

Source readSource(const fs::path& path, Legacy legacy) {
    const auto refuse = [&](std::string_view cause) { return InputError(path.string(), {}, cause); };
    const auto tooLarge = [&] {
        return refuse(fmt::format("the file is larger than the limit of {} MiB", kLargestFile >> 20U));
    };
    const OpenFile file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (!file.ok() || ::fstat(file.get(), &status) != 0) throw refuse("cannot be read: " + lastError());
    if (S_ISDIR(status.st_mode)) throw refuse("this is a folder; name the files in it");
    if (static_cast<std::size_t>(status.st_size) > kLargestFile) throw tooLarge();

    std::string bytes;
    std::array<char, 1 << 14> chunk{};
    for (;;) {
        const ssize_t count = ::read(file.get(), chunk.data(), chunk.size());
        if (count == 0) return decode(path.string(), std::move(bytes), legacy);
        if (count < 0 && errno != EINTR) throw refuse("cannot be read: " + lastError());
        if (count > 0) bytes.append(chunk.data(), static_cast<std::size_t>(count));
        if (bytes.size() > kLargestFile) throw tooLarge();
    }
}

AtomicFile::AtomicFile(fs::path path) : path_(std::move(path)) {
    struct stat old {};
    const bool exists = ::stat(path_.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {  // A pipe or a device cannot be replaced.
        descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
    } else if (!exists || ::access(path_.c_str(), W_OK) == 0) {
        std::error_code unresolved;
        target_ = fs::weakly_canonical(path_, unresolved);  // Through a link, so that the link stays one.
        if (unresolved) target_ = path_;
        static std::atomic<unsigned> serial;
        temporary_ = target_.parent_path() / fmt::format(".foothold-{}-{}.tmp", ::getpid(), serial++);
        descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (exists && descriptor_ >= 0) ::fchmod(descriptor_, old.st_mode & 07777U);
    }
    if (descriptor_ < 0) fail();
}

AtomicFile::~AtomicFile() {
    ::close(descriptor_);
    if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void AtomicFile::fail() const {
    const std::string cause = lastError();
    throw InputError(path_.string(), {}, "cannot be written: " + cause);
}

void AtomicFile::write(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) fail();
        if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
    }
}

void AtomicFile::commit() {
    if (!temporary_.empty() && (::fsync(descriptor_) != 0 || ::rename(temporary_.c_str(), target_.c_str()) != 0))
        fail();
    temporary_.clear();
}

void writeAtomically(const fs::path& path, std::string_view bytes) {
    AtomicFile file(path);
    file.write(bytes);
    file.commit();
}

}  // namespace foothold
