// Lets a batch resume after a crash, and its shards merge.
#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <functional>
#include <optional>

#include "report/batch/tables.h"

namespace foothold {

/// One of the runs that share out a batch. It takes every `count`-th file, from the one at `number`.
struct Shard {
    std::size_t number = 1;
    std::size_t count = 0;  ///< 0 for a batch that is not shared out.

    friend bool operator==(const Shard&, const Shard&) = default;
};

/// Which bytes of the tables belong to which file. It is what lets a batch resume, and shards merge.
struct Journal {
    struct Head {
        std::uint64_t job = 0;  ///< A digest of all that the results depend on, but the shard and the files' contents.
        Shard shard;
        std::size_t files = 0;  ///< Of this shard.

        friend bool operator==(const Head&, const Head&) = default;
    };
    struct Entry {
        std::uint64_t stamp = 0;  ///< Of the file's size and time.
        std::size_t errors = 0;
        std::array<std::size_t, kTableFiles.size()> bytes{};
    };

    Head head;
    std::vector<Entry> entries;
};

/// Its name beside the tables.
inline constexpr std::string_view kJournalFile = "batch.journal";

/// As far as it is whole; none if it is missing, or of another version.
std::optional<Journal> readJournal(const std::filesystem::path& path);

/// Streams the tables into a hidden folder within `folder`, where a run that is killed leaves them for the next. Older
/// tables stay whole until `finish`. Every function throws `InputError`.
class JournalledTables {
public:
    /// Takes up what an unfinished run of the same job has written, as far as `stampOf` each file is still the same.
    JournalledTables(std::filesystem::path folder, const Journal::Head& head,
                     const std::function<std::uint64_t(std::size_t)>& stampOf);
    ~JournalledTables();
    JournalledTables(const JournalledTables&) = delete;
    JournalledTables& operator=(const JournalledTables&) = delete;

    /// The files that are done, and the errors that they had.
    std::size_t done() const { return done_; }
    std::size_t errors() const { return errors_; }

    /// All the rows of the next file.
    void add(const TableRows& rows, std::uint64_t stamp, std::size_t errors);
    /// A shard keeps its journal, for the merge.
    void finish();

private:
    void append(std::size_t stream, std::string_view text);

    std::filesystem::path folder_;
    std::filesystem::path draft_;
    bool sharded_;
    int lock_ = -1;
    std::vector<std::ofstream> streams_;  ///< The tables, then the journal.
    std::size_t done_ = 0;
    std::size_t errors_ = 0;
};

/// Writes into `folder` just the tables that one run would have, and returns the number of errors among them. Throws
/// `InputError` unless the folders are all the finished shards of one job.
std::size_t mergeShards(const std::vector<std::string>& shards, const std::filesystem::path& folder);

}  // namespace foothold
