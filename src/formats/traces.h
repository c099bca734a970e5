// Reads CSV logs of a game's movement, for `foothold fit`.
#pragma once

#include <filesystem>
#include <optional>

#include "formats/text/text_file.h"
#include "level/trace.h"

namespace foothold {

enum class Upward { Positive, Negative };

/// What a log of movement may not say itself.
struct TraceOptions {
    std::optional<double> tileSize{};  ///< In the units of its positions.
    std::optional<Upward> upward{};    ///< Else told from its jumps.
    std::optional<double> tickRate{};  ///< Needed for a log that counts frames.
};

struct TraceFile {
    std::vector<Trace> traces;  ///< At least one, each of several samples.
    std::vector<std::string> warnings;
};

/// Throws `InputError`.
TraceFile readTraces(const Source& source, const TraceOptions& options);
inline TraceFile readTraces(const std::filesystem::path& path, const TraceOptions& options) {
    // Only the names of traces can be other than ASCII, and they change no result.
    return readTraces(readSource(path, Legacy::TakeAsWestern), options);
}

}  // namespace foothold
