#include "report/batch/batch.h"

#include <fmt/core.h>
#include <unistd.h>

#include "cli/invocation.h"
#include "formats/native/profile_json.h"
#include "formats/text/input_error.h"

namespace foothold::cli {
namespace {

/// A bar that redraws itself on a terminal, and takes a line for each tenth in a log.
class ProgressBar {
public:
    void erase() const {
        if (terminal_) fmt::print(stderr, "\r\x1B[K");
    }

    void show(std::size_t done, std::size_t total) const {
        constexpr std::size_t kWidth = 30;
        if (!terminal_ && done * 10 / total == (done - 1) * 10 / total) return;
        erase();
        fmt::print(stderr, "[{:-<{}}] {} of {}{}", std::string(done * kWidth / total, '#'), kWidth, done,
                   counted(total, "file"), terminal_ && done < total ? "" : "\n");
    }

private:
    bool terminal_ = ::isatty(STDERR_FILENO) != 0;
};

std::string howRead(const Invocation& invocation) {
    const auto textOf = [](const std::optional<std::string>& path) { return path ? readSource(*path).text : ""; };
    return csvRow({invocation.character ? characterFile(loadCharacter(*invocation.character)) : "", invocation.level,
                   textOf(invocation.mapping), textOf(invocation.legend)});
}

}  // namespace

Exit batch(const Invocation& invocation) {
    const LevelSource source(invocation);
    Batch job{levelFilesIn(invocation.files),
              invocation.shard,
              settingsOf(invocation),
              [&](const std::string& file) { return source.readAll(file); },
              howRead(invocation),
              {},
              {}};
    if (job.files.empty()) throw InputError(invocation.files.front(), {}, "there is no level file in this folder");
    // A typo in the one name given must not replace the tables of an earlier run.
    std::error_code unknown;
    if (job.files.size() == 1 && !std::filesystem::exists(job.files.front(), unknown))
        throw InputError(job.files.front(), {}, "there is no such file or folder");

    const ProgressBar bar;
    job.onResume = [&](std::size_t done, std::size_t errors) {
        logWarning(located(invocation.output.value(), {},
                           "an unfinished run goes on after " + counted(done, "file") +
                               (errors > 0 ? ", whose errors are in levels.csv" : "")));
    };
    job.onProgress = [&](std::size_t done, std::size_t total, const std::vector<std::string>& errors) {
        for (const std::string& error : errors) {
            bar.erase();
            logError(error);
        }
        bar.show(done, total);
    };
    return runBatch(job, invocation.output.value()) > 0 ? Exit::BadInput : Exit::Success;
}

Exit merge(const Invocation& invocation) {
    const std::size_t errors = mergeShards(invocation.files, invocation.output.value());
    if (errors > 0)
        logError(located(invocation.output.value(), {},
                         "the shards had " + counted(errors, "error") + ", which levels.csv gives"));
    return errors > 0 ? Exit::BadInput : Exit::Success;
}

}  // namespace foothold::cli
