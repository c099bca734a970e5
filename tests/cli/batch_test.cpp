#include <gmock/gmock.h>
#include <fstream>

#include "import/level_files.h"
#include "report/batch/batch.h"
#include "support/levels.h"
#include "support/program.h"

namespace foothold::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

class Batches : public testing::Test {
protected:
    Batches() {
        fs::create_directory(in);
        for (int i = 0; i < 7; ++i) writeLevel(in + "/level " + std::to_string(i) + ".foothold", gapLevel(1 + 0.5 * i));
        scratch.write("in/level 2b.foothold", "{");
        EXPECT_EQ(run("foothold", {"batch", in, "-o", scratch.path("whole")}).exitCode, 2);
    }

    void expectSameAsWhole(const std::string& folder) const {
        for (const std::string_view table : kTableFiles)
            EXPECT_EQ(contentsOf(scratch.folder() / folder / table), contentsOf(scratch.folder() / "whole" / table))
                << table;
    }

    /// Stops dead after `files`, with a row and a line of the journal half written.
    void cutShort(std::size_t files, const Settings& settings = {}) const {
        const Batch batch{levelFilesIn({in}),
                          {},
                          settings,
                          [](const std::string& file) { return readLevels(file).levels; },
                          csvRow({"", "", "", ""}),
                          [files](std::size_t done, std::size_t, const std::vector<std::string>&) {
                              if (done == files) throw std::runtime_error("cut");
                          },
                          {}};
        EXPECT_THROW(runBatch(batch, scratch.path("cut")), std::runtime_error);
        for (const char* name : {"edges.csv", "batch.journal"})
            std::ofstream(scratch.folder() / "cut/.unfinished" / name, std::ios::app) << "12 0 3";
    }

    Ran resume() const { return run("foothold", {"batch", in, "-o", scratch.path("cut")}); }

    Scratch scratch;
    std::string in = scratch.path("in");
};

TEST_F(Batches, ResumeWithNoTornOrDoubledRow) {
    cutShort(5);
    EXPECT_FALSE(fs::exists(scratch.path("cut/levels.csv")));
    const Ran ran = resume();
    EXPECT_THAT(ran.err, HasSubstr("goes on after 5 files, whose errors"));
    EXPECT_EQ(ran.exitCode, 2);
    expectSameAsWhole("cut");
    EXPECT_EQ(std::distance(fs::directory_iterator(scratch.path("cut")), {}), kTableFiles.size());
}

TEST_F(Batches, RedoWhatHasChangedSince) {
    cutShort(5, {.player = {}, .samples = 10});
    EXPECT_THAT(resume().err, testing::Not(HasSubstr("goes on")));
    expectSameAsWhole("cut");

    cutShort(5);
    writeLevel(in + "/level 1.foothold", gapLevel(4.25));
    run("foothold", {"batch", in, "-o", scratch.path("whole")});
    EXPECT_THAT(resume().err, HasSubstr("goes on after 1 file"));
    expectSameAsWhole("cut");
}

TEST_F(Batches, SurviveRealKills) {
    for (const char* seconds : {"0.02", "0.04", "0.06", "0.08"})
        run("/usr/bin/timeout", {"-s", "KILL", seconds, std::string(FOOTHOLD_BINARY_DIR) + "/foothold", "batch", in,
                                 "-o", scratch.path("cut")});
    resume();
    expectSameAsWhole("cut");
}

TEST_F(Batches, ShardsUnderGnuParallelMergeIntoOneRun) {
    const Ran ran =
        run("/usr/bin/env", {"parallel", "-q", std::string(FOOTHOLD_BINARY_DIR) + "/foothold", "batch", in, "--threads",
                             "1", "--shard", "{}/3", "-o", scratch.path("part-{}"), ":::", "1", "2", "3"});
    if (ran.exitCode == 127) GTEST_SKIP() << "GNU parallel is not installed";
    EXPECT_EQ(run("foothold", {"merge", scratch.path("part-3"), scratch.path("part-1"), scratch.path("part-2"), "-o",
                               scratch.path("merged")})
                  .exitCode,
              2);
    expectSameAsWhole("merged");
}

TEST_F(Batches, AMergeRefusesShardsThatDoNotBelongTogether) {
    const auto shard = [&](const std::string& which, const std::string& name, const std::string& seed = "1") {
        run("foothold", {"batch", in, "--shard", which, "--seed", seed, "-o", scratch.path(name)});
        return scratch.path(name);
    };
    const std::string one = shard("1/2", "one");
    const std::string two = shard("2/2", "two");
    const auto refusal = [&](const std::string& second) {
        return run("foothold", {"merge", one, second, "-o", scratch.path("merged")}).err;
    };
    EXPECT_THAT(refusal(one), HasSubstr("shard 1/2 is given twice"));
    EXPECT_THAT(refusal(shard("2/2", "other", "5")), HasSubstr("other files or flags"));
    EXPECT_THAT(refusal(scratch.path("whole")), HasSubstr("not the folder of a finished"));
    EXPECT_THAT(run("foothold", {"merge", two, "-o", scratch.path("merged")}).err, HasSubstr("shard 1/2 is missing"));
    fs::resize_file(two + "/edges.csv", 100);
    EXPECT_THAT(refusal(two), HasSubstr("not the table that its shard wrote"));
    EXPECT_FALSE(fs::exists(scratch.path("merged/levels.csv")));
    EXPECT_THAT(run("foothold", {"batch", in, "--shard", "3/2", "-o", one}).err, HasSubstr("from 1 to 2"));
}

TEST(Journals, OfVersion1AreRead) {
    const Scratch scratch;
    const Journal journal =
        readJournal(scratch.write("batch.journal", "foothold-batch 1 77 2 3 1\n5 1 10 20 30 40 50 60 70\n")).value();
    EXPECT_EQ(journal.head, (Journal::Head{77, {2, 3}, 1}));
    EXPECT_EQ(journal.entries.at(0).bytes.at(6), 70U);
}

TEST(Journals, OfVersion2AreRead) {
    const Scratch scratch;
    const Journal journal =
        readJournal(scratch.write("batch.journal", "foothold-batch 2 77 2 3 1\n5 1 10 20 30 40 50 60 70 80\n")).value();
    EXPECT_EQ(journal.entries.at(0).bytes.at(7), 80U);
}

}  // namespace
}  // namespace foothold::test
