#include "formats/text/table_file.h"

#include <unistd.h>
#include <cstdio>
#include <memory>

#include "formats/text/input_error.h"

namespace foothold {

void appendRow(const std::filesystem::path& path, std::string_view header, std::string_view line) {
    const auto failure = [&] {
        return InputError(path.string(), {}, "cannot be written: " + std::generic_category().message(errno));
    };
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "a+e"), std::fclose);
    if (!file) throw failure();
    const int descriptor = ::fileno(file.get());
    const off_t size = ::lseek(descriptor, 0, SEEK_END);
    std::string text(header);
    if (size > 0) {
        if (::pread(descriptor, text.data(), text.size(), 0) != std::ssize(text) || text != header)
            throw InputError(
                path.string(), {1},
                "it has other columns, or another program has saved it; move it away, or choose another folder");
        char last = 0;
        text = ::pread(descriptor, &last, 1, size - 1) == 1 && last != '\n' ? "\n" : "";
    }
    text += line;
    errno = ENOSPC;  // A short write sets none.
    if (::write(descriptor, text.data(), text.size()) == std::ssize(text) && ::fsync(descriptor) == 0) return;
    const int cause = errno;
    if (::ftruncate(descriptor, size) == 0) errno = cause;
    throw failure();
}

}  // namespace foothold
