// Keeps the mapping, the guesses and the warnings while a map is imported.
#pragma once

#include <map>
#include <set>

#include "formats/level_format.h"

namespace foothold {

/// What lasts through the reading of one file of another program: its mapping, what was found, and the warnings.
class Importer {
public:
    /// Both must outlive it. Throws `InputError` if the mapping file is bad.
    Importer(const Source& source, const ReadOptions& options);

    const Source& source() const { return *source_; }
    const Mapping& mapping() const { return mapping_; }
    bool wantsArt() const { return withArt_; }

    std::optional<Role> correctionOf(std::string_view subject) const;
    /// Lists `count` more things under `subject`, and returns what they are to be.
    Role decide(const std::string& subject, Role guess, std::size_t count = 1);

    /// `where` is in the words of the other program. Only the first few with one `cause` are listed.
    void warn(std::string_view where, const std::string& cause);
    [[noreturn]] void fail(std::string_view cause) const;

    /// Reads a file that this one refers to; none if it is not there. Throws `InputError`.
    std::optional<Source> readAlso(const std::filesystem::path& path);
    /// Counts toward the limit on the cells of all layers. Throws `InputError`.
    void spendCells(double count);

    void add(Level level, Art art);
    LevelFile finish();

private:
    const Source* source_;
    bool withArt_;
    Mapping mapping_;
    LevelFile file_;
    std::map<std::string, std::size_t, std::less<>> findingAt_;
    std::map<std::string, std::size_t> warned_;
    double cells_ = 0;
    std::size_t bytes_ = 0;
};

}  // namespace foothold
