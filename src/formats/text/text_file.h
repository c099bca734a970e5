// Reads text in any common encoding, and replaces files atomically.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace foothold {

/// Larger files are refused unread.
inline constexpr std::size_t kLargestFile = std::size_t{64} << 20U;

/// A file's text as UTF-8 with `\n` line ends, and the name to give it in messages.
struct Source {
    std::string name;
    std::string text;
};

/// What to do with text in a code page that the file does not name.
enum class Legacy { Refuse, TakeAsWestern };

/// Takes UTF-8, UTF-16, UTF-32 and the encoding that an XML declaration names, with any line ends. Throws `InputError`.
Source decode(std::string name, std::string bytes, Legacy legacy = Legacy::Refuse);

/// Reads and decodes a file. Throws `InputError`.
Source readSource(const std::filesystem::path& path, Legacy legacy = Legacy::Refuse);

/// The file that `source` refers to as `reference`, with either kind of slash.
std::filesystem::path pathFrom(const Source& source, std::string reference);

/// With ASCII letters in lower case.
std::string lowered(std::string_view text);
std::string_view trimmed(std::string_view text);

/// Replaces a file in one step: after a failure or a crash it is either the old one or the new one, whole.
/// Every function throws `InputError`.
class AtomicFile {
public:
    explicit AtomicFile(std::filesystem::path path);
    /// Without a commit, what was written is dropped.
    ~AtomicFile();
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;

    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    std::filesystem::path path_;
    std::filesystem::path target_;
    std::filesystem::path temporary_;  ///< Empty once committed, and for a pipe or a device.
    int descriptor_ = -1;
};

void writeAtomically(const std::filesystem::path& path, std::string_view bytes);

}  // namespace foothold
