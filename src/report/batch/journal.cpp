#include "report/batch/journal.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>
#include <sstream>

#include "formats/text/input_error.h"
#include "formats/text/text_file.h"

namespace foothold {
namespace {

namespace fs = std::filesystem;

/// The format and its version.
constexpr std::string_view kMark = "foothold-batch 2 ";
/// It has no `deaths.csv`.
constexpr std::string_view kFirstMark = "foothold-batch 1 ";

std::string lineOf(const Journal::Entry& entry) {
    return fmt::format("{} {} {}\n", entry.stamp, entry.errors, fmt::join(entry.bytes, " "));
}

std::size_t sizeOf(const fs::path& path) {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(path, error);
    return error ? 0 : size;
}

void checkTables(const fs::path& shard, const Journal& journal) {
    const TableRows headers = tableHeaders();
    for (std::size_t i = 0; i < headers.size(); ++i) {
        std::size_t left = sizeOf(shard / kTableFiles.at(i));
        bool whole = true;
        for (const Journal::Entry& entry : journal.entries) {
            whole = whole && entry.bytes.at(i) <= left;
            left -= entry.bytes.at(i);
        }
        if (!whole || left != headers.at(i).size())
            throw InputError((shard / kTableFiles.at(i)).string(), {},
                             "this is not the table that its shard wrote; run the shard again, with this Foothold");
    }
}

/// In the order of their numbers.
std::vector<std::pair<fs::path, Journal>> partsOf(const std::vector<std::string>& shards, const fs::path& folder) {
    std::vector<std::pair<fs::path, Journal>> parts;
    for (const std::string& shard : shards) {
        std::optional<Journal> journal = readJournal(fs::path(shard) / kJournalFile);
        if (!journal) throw InputError(shard, {}, "this is not the folder of a finished `batch --shard`");
        if (std::error_code ignored; fs::equivalent(shard, folder, ignored))
            throw InputError(shard, {}, "-o names one of the shards; name another folder");
        const Journal::Head& first = parts.empty() ? journal->head : parts.front().second.head;
        if (journal->head.job != first.job || journal->head.shard.count != first.shard.count)
            throw InputError(shard, {}, "this shard had other files or flags than " + shards.front());
        checkTables(shard, *journal);
        parts.emplace_back(shard, std::move(*journal));
    }
    std::ranges::sort(parts, {}, [](const auto& part) { return part.second.head.shard.number; });
    const std::size_t count = parts.front().second.head.shard.count;
    for (std::size_t i = 0; i < std::max(count, parts.size()); ++i) {
        const std::size_t number = i < parts.size() ? parts[i].second.head.shard.number : count + 1;
        if (number <= i)
            throw InputError(parts[i].first.string(), {}, fmt::format("shard {}/{} is given twice", number, count));
        if (number > i + 1) throw InputError(shards.front(), {}, fmt::format("shard {}/{} is missing", i + 1, count));
    }
    return parts;
}

}  // namespace

std::optional<Journal> readJournal(const fs::path& path) {
    std::ifstream stream(path);
    std::string line;
    // A line with no end is one that a kill has cut.
    const auto next = [&] { return std::getline(stream, line) && !stream.eof(); };
    if (!next() || !(line.starts_with(kMark) || line.starts_with(kFirstMark))) return std::nullopt;
    const std::size_t tables = kTableFiles.size() - (line.starts_with(kFirstMark) ? 1 : 0);
    Journal journal;
    auto& [job, shard, files] = journal.head;
    if (!(std::istringstream(line.substr(kMark.size())) >> job >> shard.number >> shard.count >> files))
        return std::nullopt;
    while (journal.entries.size() < files && next()) {
        std::istringstream words(line);
        Journal::Entry entry;
        words >> entry.stamp >> entry.errors;
        for (std::size_t i = 0; i < tables; ++i) words >> entry.bytes.at(i);
        if (!words) break;
        journal.entries.push_back(entry);
    }
    return journal;
}

JournalledTables::JournalledTables(fs::path folder, const Journal::Head& head,
                                   const std::function<std::uint64_t(std::size_t)>& stampOf)
    : folder_(std::move(folder)), draft_(folder_ / ".unfinished"), sharded_(head.shard.count > 0) {
    std::error_code error;
    fs::create_directories(draft_, error);
    if (error) throw InputError(folder_.string(), {}, "this folder cannot be made: " + error.message());
    lock_ = ::open(draft_.c_str(), O_RDONLY | O_CLOEXEC);
    if (::flock(lock_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        ::close(lock_);
        throw InputError(folder_.string(), {}, "another batch is writing to this folder; give each its own");
    }

    const TableRows headers = tableHeaders();
    const Journal old = readJournal(draft_ / kJournalFile).value_or(Journal{});
    std::array<std::size_t, kTableFiles.size()> lengths{};
    std::ranges::transform(headers, lengths.begin(), &std::string::size);
    std::string journal =
        fmt::format("{}{} {} {} {}\n", kMark, head.job, head.shard.number, head.shard.count, head.files);
    for (const Journal::Entry& entry : old.head == head ? old.entries : std::vector<Journal::Entry>{}) {
        bool whole = entry.stamp == stampOf(done_);
        for (std::size_t i = 0; i < lengths.size(); ++i)
            whole = whole && lengths.at(i) + entry.bytes.at(i) <= sizeOf(draft_ / kTableFiles.at(i));
        if (!whole) break;
        for (std::size_t i = 0; i < lengths.size(); ++i) lengths.at(i) += entry.bytes.at(i);
        journal += lineOf(entry);
        errors_ += entry.errors;
        ++done_;
    }
    writeAtomically(draft_ / kJournalFile, journal);
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        const fs::path path = draft_ / kTableFiles.at(i);
        if (done_ == 0) writeAtomically(path, headers.at(i));
        fs::resize_file(path, lengths.at(i), error);
        if (error) throw InputError(path.string(), {}, "cannot be written: " + error.message());
        streams_.emplace_back(path, std::ios::app | std::ios::binary);
    }
    streams_.emplace_back(draft_ / kJournalFile, std::ios::app);
}

JournalledTables::~JournalledTables() {
    ::close(lock_);
}

void JournalledTables::append(std::size_t stream, std::string_view text) {
    if (!(streams_[stream] << text << std::flush))
        throw InputError(folder_.string(), {}, "cannot be written: " + std::generic_category().message(errno));
}

void JournalledTables::add(const TableRows& rows, std::uint64_t stamp, std::size_t errors) {
    Journal::Entry entry{stamp, errors};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        append(i, rows.at(i));
        entry.bytes.at(i) = rows.at(i).size();
    }
    append(rows.size(), lineOf(entry));
    errors_ += errors;
    ++done_;
}

void JournalledTables::finish() {
    streams_.clear();
    std::error_code error;
    fs::remove(folder_ / kJournalFile, error);
    std::vector<std::string_view> names(kTableFiles.begin(), kTableFiles.end());
    if (sharded_) names.push_back(kJournalFile);
    for (const std::string_view name : names) {
        fs::rename(draft_ / name, folder_ / name, error);
        if (error) throw InputError((folder_ / name).string(), {}, "cannot be written: " + error.message());
    }
    fs::remove_all(draft_, error);
}

std::size_t mergeShards(const std::vector<std::string>& shards, const fs::path& folder) {
    const std::vector<std::pair<fs::path, Journal>> parts = partsOf(shards, folder);
    std::size_t files = 0;
    for (const auto& [path, journal] : parts) files += journal.head.files;
    const TableRows headers = tableHeaders();
    std::vector<std::array<std::size_t, kTableFiles.size()>> offsets(parts.size());
    TableWriter writer(folder);
    std::size_t errors = 0;
    for (std::size_t file = 0; file < files; ++file) {
        const auto& [path, journal] = parts[file % parts.size()];
        if (file / parts.size() >= journal.entries.size())
            throw InputError(path.string(), {}, "this shard lacks some of its files; run it again");
        const Journal::Entry& entry = journal.entries[file / parts.size()];
        TableRows rows;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            // Opened each time, as there may be more tables than a process can have open.
            std::ifstream table(path / kTableFiles.at(i), std::ios::binary);
            std::size_t& offset = offsets[file % parts.size()].at(i);
            rows.at(i).resize(entry.bytes.at(i));
            if (!table.seekg(static_cast<std::streamoff>(headers.at(i).size() + offset))
                     .read(rows.at(i).data(), std::ssize(rows.at(i))))
                throw InputError((path / kTableFiles.at(i)).string(), {}, "cannot be read");
            offset += entry.bytes.at(i);
        }
        writer.add(rows);
        errors += entry.errors;
    }
    writer.finish();
    return errors;
}

}  // namespace foothold
