#include <gmock/gmock.h>
#include <sys/resource.h>

#include <csignal>

#include "formats/text/csv.h"
#include "import/level_files.h"
#include "report/words.h"
#include "support/levels.h"

namespace foothold::test {
namespace {

using namespace std::string_literals;
namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Decoding, MarksEncodingsAndLineEndsGiveTheSameText) {
    for (const std::string& bytes : {"aé\nb"s,
                                     "\xEF\xBB\xBF"
                                     "aé\r\nb"s,
                                     "aé\rb"s,
                                     "\xFF\xFE"
                                     "a\0\xE9\0\r\0\n\0b\0"s,
                                     "\xFE\xFF\0a\0\xE9\0\n\0b"s, "a\0\xE9\0\n\0b\0"s}) {
        EXPECT_EQ(decode("f", bytes).text, "aé\nb");
    }
}

TEST(Decoding, WhatIsNotTextIsRefusedWithItsLine) {
    EXPECT_THAT([] { decode("f", "ok\ncaf\xE9!"); },
                ThrowsMessage<InputError>(HasSubstr("f:2: this is not valid UTF-8")));
    EXPECT_THAT([] { decode("f", "PNG\n\0\0\0"s); },
                ThrowsMessage<InputError>(HasSubstr("f:2: this is not a text file")));
}

TEST(Reading, AHugeFileAFolderAndAMissingFileAreRefused) {
    const Scratch scratch;
    fs::resize_file(scratch.write("huge.txt", ""), kLargestFile + 1);
    EXPECT_THAT([&] { readSource(scratch.path("huge.txt")); }, ThrowsMessage<InputError>(HasSubstr("limit of 64 MiB")));
    EXPECT_THAT([&] { readSource(scratch.folder()); }, ThrowsMessage<InputError>(HasSubstr("folder")));
    EXPECT_THAT([&] { readSource(scratch.path("none")); }, ThrowsMessage<InputError>(HasSubstr("No such file")));
}

TEST(Saving, AWriteThatFailsHalfwayLeavesTheOldFileAndNoLitter) {
    const Scratch scratch;
    const std::string path = scratch.write("level.foothold", "old");
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit tiny{100, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tiny);
    bool refused = false;
    try {
        writeLevel(path, gapLevel(2));
    } catch (const InputError&) {
        refused = true;
    }
    setrlimit(RLIMIT_FSIZE, &before);
    std::signal(SIGXFSZ, handler);
    EXPECT_TRUE(refused);
    EXPECT_EQ(contentsOf(path), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(scratch.folder()), {}), 1);
}

TEST(Saving, KeepsALinkALinkAndTheFilesPermissions) {
    const Scratch scratch;
    const std::string real = scratch.write("real", "old");
    fs::permissions(real, fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink(real, scratch.path("link"));
    writeAtomically(scratch.path("link"), "new");
    EXPECT_TRUE(fs::is_symlink(scratch.path("link")));
    EXPECT_EQ(contentsOf(real), "new");
    EXPECT_EQ(fs::status(real).permissions(), fs::perms::owner_read | fs::perms::owner_write);
}

TEST(Saving, ALevelThatCouldNotBeReadBackIsNotWritten) {
    const Scratch scratch;
    EXPECT_THROW(writeLevel(scratch.path("bad.foothold"), course({slab("a", 0, 0, -1)})), InputError);
    EXPECT_TRUE(fs::is_empty(scratch.folder()));
}

TEST(Csv, TextStaysTextAndNumbersStayNumbers) {
    EXPECT_EQ(csvRow({"=1+1", "a,b", "say \"hi\"", "-x", -1.5, 1e-9, 20.0, true, std::optional<int>()}),
              "'=1+1,\"a,b\",\"say \"\"hi\"\"\",'-x,-1.5,0,20,true,\r\n");
}

TEST(Words, OnlyCertaintyIsShownAsAHundredPercent) {
    EXPECT_EQ(percent(1), "100%");
    EXPECT_EQ(percent(0.999), ">99%");
    EXPECT_EQ(percent(0.456), "46%");
    EXPECT_EQ(percent(0.001), "<1%");
    EXPECT_EQ(percent(0), "0%");
}

}  // namespace
}  // namespace foothold::test
