#include "formats/report/batch.h"

#include <fmt/core.h>
#include <unistd.h>

#include "cli/invocation.h"
#include "formats/input_error.h"

namespace foothold::cli {
namespace {

/// A bar that redraws itself on a terminal, and takes a line for each tenth in a log.
class ProgressBar {
public:
    explicit ProgressBar(std::size_t total) : total_(total), terminal_(::isatty(STDERR_FILENO) != 0) {}

    void erase() const {
        if (terminal_) fmt::print(stderr, "\r\x1B[K");
    }

    void show(std::size_t done) const {
        constexpr std::size_t kWidth = 30;
        if (!terminal_ && done * 10 / total_ == (done - 1) * 10 / total_) return;
        erase();
        fmt::print(stderr, "[{:-<{}}] {} of {}{}", std::string(done * kWidth / total_, '#'), kWidth, done,
                   counted(total_, "file"), terminal_ && done < total_ ? "" : "\n");
    }

private:
    std::size_t total_;
    bool terminal_;
};

}  // namespace

Exit batch(const Invocation& invocation) {
    const LevelSource source(invocation);
    Batch job{levelFilesIn(invocation.files),
              settingsOf(invocation),
              [&](const std::string& file) { return source.readAll(file); },
              {}};
    if (job.files.empty()) throw InputError(invocation.files.front(), {}, "there is no level file in this folder");
    // A slip in the one name given must not replace the tables of an earlier run.
    std::error_code unknown;
    if (job.files.size() == 1 && !std::filesystem::exists(job.files.front(), unknown))
        throw InputError(job.files.front(), {}, "there is no such file or folder");

    const ProgressBar bar(job.files.size());
    Exit exit = Exit::Success;
    job.onProgress = [&](std::size_t done, const std::vector<std::string>& errors) {
        for (const std::string& error : errors) {
            bar.erase();
            logError(error);
            exit = Exit::BadInput;
        }
        bar.show(done);
    };
    runBatch(job, invocation.output.value());
    return exit;
}

}  // namespace foothold::cli
