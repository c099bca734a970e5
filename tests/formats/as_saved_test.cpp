#include <fmt/format.h>
#include <gmock/gmock.h>
#include <regex>

#include "formats/native/level_json.h"
#include "formats/native/profile_json.h"
#include "formats/traces.h"
#include "import/level_files.h"
#include "support/levels.h"
#include "support/maps.h"

namespace foothold::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::string replaced(std::string text, const std::string& old, const std::string& with) {
    for (std::size_t at = text.find(old); at != std::string::npos; at = text.find(old, at + with.size()))
        text.replace(at, old.size(), with);
    return text;
}

std::string latin1(const std::string& text) {
    return replaced(text, "é", "\xE9");
}

std::string utf16(const std::string& text, bool big) {
    std::string bytes = big ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : latin1(text)) bytes += big ? std::string{'\0', c} : std::string{c, '\0'};
    return bytes;
}

const std::string kLog =
    "trace,t,move,run,jump,x,y\ncafé,0,1,0,0,0,0\ncafé,0.1,1,1,1,0.5,0\ncafé,0.2,-1,0,1,1,1.25\ncafé,0.3,0,0,0,1.5,"
    "2\ncafé,0.4,0,0,0,2,1.5\n";

std::string logIn(const std::string& path) {
    std::string text;
    for (const Trace& trace : readTraces(std::filesystem::path(path), {}).traces) {
        for (const auto& [time, held, at] : trace.samples)
            text += csvRow({trace.name, time, static_cast<int>(held.steer), held.run, held.jump, at.x, at.y});
    }
    return text;
}

std::string levelIn(const std::string& path) {
    Level level = readLevels(path).levels.front();
    level.name.clear();
    return levelJson(level, 0);
}

/// One reader, a clean file for it, and what it makes of a file.
struct Reader {
    std::string name;
    std::string extension;
    std::string text;
    std::function<std::string(const std::string& path)> read = levelIn;
};

std::vector<Reader> readers() {
    const auto byLegend = [](const std::string& path) {
        return levelJson(readLevels(Source{"grid.txt", "..$.\n####\n"}, {Mapping{}, path}).levels.front(), 0);
    };
    return {{"Native", ".foothold", levelJson(course({slab("café", 0, 0, 4.5)}), 0) + "\n"},
            {"Tmx", ".tmx", sampleTmx()},
            {"Tmj", ".tmj", sampleTmj()},
            {"Ldtk", ".ldtk", sampleLdtk()},
            {"Friends", ".xml", contentsOf(sourceFolder() / "tests/data/friends.xml")},
            {"Grid", ".txt", "------\nM---F-\nXX--XX\n"},
            {"Legend", ".json", sampleLegend(), byLegend},
            {"Mapping", ".json", "{\"roles\":\n{\"layer café\": \"solid\"}}\n",
             [](const std::string& path) { return mappingFile(readMapping(readSource(path))); }},
            {"Character", ".json", "{\"name\": \"café\",\n\"gravity\": 60.5}\n",
             [](const std::string& path) { return characterFile(loadCharacter(path)); }},
            {"Traces", ".csv", kLog, logIn}};
}

class AsSaved : public testing::TestWithParam<Reader> {
protected:
    std::string resultOf(const std::string& bytes, const std::string& name = "") const {
        return GetParam().read(scratch.write(name.empty() ? "file" + GetParam().extension : name, bytes));
    }

    Scratch scratch;
    const std::string& text = GetParam().text;
};

TEST_P(AsSaved, MarksEncodingsLineEndsBlanksAndNamesChangeNothing) {
    const std::string clean = resultOf(text);
    for (const std::string& form :
         {"\xEF\xBB\xBF" + text, utf16(text, false), utf16(replaced(text, "\n", "\r\n"), true),
          replaced(text, "\n", "\r\n"), replaced(text, "\n", "\r"), text.substr(0, text.size() - 1),
          replaced(text, "\n", " \t\n") + "\n \n\n", "\n" + text})
        EXPECT_EQ(resultOf(form), clean) << form;
    std::string upper = GetParam().extension;
    std::ranges::transform(upper, upper.begin(), [](unsigned char c) { return static_cast<char>(std::toupper(c)); });
    EXPECT_EQ(resultOf(text, "Été à la mer" + upper), clean);
}

TEST_P(AsSaved, ACodePageIsReadWhereThatIsSafeAndElseNamed) {
    const std::string clean = resultOf(text);
    if (GetParam().name == "Traces" || GetParam().name == "Grid") {
        EXPECT_EQ(resultOf(latin1(text)), clean);
        return;
    }
    EXPECT_THAT([&] { resultOf(latin1(text)); },
                ThrowsMessage<InputError>(HasSubstr("does not name its code page; save the file as UTF-8")));
    if (GetParam().name == "Tmx") {
        EXPECT_EQ(resultOf(replaced(latin1(text), "UTF-8", "windows-1252")), clean);
    }
}

TEST_P(AsSaved, AFileThatIsCutAnywhereIsRefusedOrIsAShorterOne) {
    const bool byRows = GetParam().name == "Traces" || GetParam().name == "Grid";
    for (std::size_t length = 0; length + 2 < text.size(); ++length) {
        try {
            resultOf(text.substr(0, length));
            EXPECT_TRUE(byRows) << length;
        } catch (const InputError& error) {
            EXPECT_THAT(error.what(), HasSubstr("file" + GetParam().extension));
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Each, AsSaved, testing::ValuesIn(readers()), [](const auto& test) { return test.param.name; });

TEST(AsSavedGrid, ATitleIsPassedOverAndNamed) {
    const LevelFile file = readLevels(Source{"a.txt", "World 1, été\n\nM-F\nXXX\n"});
    EXPECT_TRUE(file.levels == readLevels(Source{"a.txt", "M-F\nXXX\n"}).levels);
    EXPECT_THAT(file.warnings, testing::ElementsAre(HasSubstr("is taken for a title")));
}

TEST(AsSavedLog, TitlesCaseSeparatorsAndDecimalCommasChangeNothing) {
    const Scratch scratch;
    const auto resultOf = [&](const std::string& text) { return logIn(scratch.write("log.csv", text)); };
    const std::string european = replaced(replaced(kLog, ",", ";"), ".", ",");
    for (const std::string& form :
         {"My jumps, take 2\n\n" + kLog,
          replaced(kLog, "trace,t,move,run,jump,x,y", "Trace, Time (s) ,MOVE,Run,\"Jump\",X,Y"), european,
          "sep=;\n" + european, replaced(kLog, ",", "\t"), replaced(kLog, "\n", ",,\n,,,\n"),
          std::regex_replace(kLog, std::regex(R"((\d)\.(\d+))"), "\"$1,$2\"")})
        EXPECT_EQ(resultOf(form), resultOf(kLog)) << form;
    const auto refusal = [&](const std::string& text, const std::string& words) {
        EXPECT_THAT([&] { resultOf(text); }, ThrowsMessage<InputError>(HasSubstr(words)));
    };
    refusal(replaced(european, "1,25", "1.250"), "log.csv:4: column \"y\": \"1.250\" has the mark");
    refusal(replaced(kLog, "1.25", "1,25"), "log.csv:4: this row has 8 cells");
    refusal(replaced(kLog, "jump", "hop"), "lacks jump");
    refusal(replaced(kLog, ",2,1.5", ",90,1.5"), "--tile-size");
}

std::string repeated(const std::string& text, std::size_t bytes) {
    std::string all;
    while (all.size() < bytes) all += text;
    return all;
}

/// A refusal must come within the memory cap, and name its limit or its cause.
TEST(Oversized, FilesAreRefusedWithinAGibibyte) {
    constexpr std::size_t kNearLimit = 60 << 20;
    const std::string huge =
        R"(<layer name="Ground" width="100000" height="100000"><data encoding="csv">1</data></layer>)";
    const std::string checks = repeated(repeated("1,0,", 2000) + repeated("0,1,", 2000), 2'000'000);
    const std::vector<std::tuple<std::string, std::function<std::string()>, std::string>> cases{
        {"tags.tmx", [] { return tmx(repeated("<a/>", kNearLimit)); }, "limit"},
        {"cut.tmx",
         [] { return "<map>" + repeated(R"(<object id="1" name="a long name for it, and more" x="2"/>)", kNearLimit); },
         "ends before"},
        {"cells.tmx", [&] { return tmx(huge); }, "limit"},
        {"checks.tmx",
         [&] {
             return tmx(R"(<layer name="Ground" width="1000" height="1000"><data encoding="csv">)" + checks +
                        "</data></layer>");
         },
         "limit"},
        {"deep.tmx", [] { return tmx(repeated("<group>", 700'000) + repeated("</group>", 800'000)); }, "limit"},
        {"far.tmx",
         [] { return tmx(R"(<objectgroup name="Walls"><object x="1e9" width="5" height="5"/></objectgroup>)"); },
         "x must be from"},
        {"bomb.tmx",
         [] {
             return tmx(R"(<layer width="8" height="4"><data encoding="base64" compression="zstd">KLUv/QBY)" +
                        repeated("AgAQAAIAEAACABAA", 1 << 20) + "</data></layer>");
         },
         "more tiles than"},
        {"list.tmj", [] { return R"({"layers": [)" + repeated("0,", kNearLimit) + "0]}"; }, "limit"},
        {"keys.ldtk",
         [] { return R"({"levels": [)" + repeated(R"({"a":1,"b":[],"c":{},"d":2},)", kNearLimit) + "0]}"; }, "limit"},
        {"cut.ldtk",
         [] {
             return R"({"levels": [)" +
                    repeated(R"({"identifier": "a rather long name for a level, so that few fit"},)", kNearLimit);
         },
         "ends before"},
        {"deep.foothold", [] { return repeated("[", kNearLimit); }, "limit"},
        {"rows.txt", [] { return repeated("X\n", kNearLimit); }, "limit"},
        {"area.txt", [] { return repeated(repeated("X-", 8000) + "\n", kNearLimit); }, "limit"},
        {"rows.csv", [] { return "t,move,jump,x,y\n" + repeated("0,0,0,0,0\n", kNearLimit); }, "limit"},
        {"wide.csv", [] { return repeated("a,", kNearLimit); }, "limit"}};
#ifdef FOOTHOLD_SANITIZED
    const std::string cap;  // A sanitizer reserves terabytes of addresses.
#else
    const std::string cap = "ulimit -v 1048576; ";
#endif
    const Scratch scratch;
    for (const auto& [name, make, words] : cases) {
        const std::string path = scratch.write(name, make());
        const auto began = std::chrono::steady_clock::now();
        const std::string command =
            fmt::format("{}'{}/foothold' {} '{}' --threads 1 >/dev/null 2>'{}'", cap, FOOTHOLD_BINARY_DIR,
                        name.ends_with("csv") ? "fit" : "check", path, scratch.path("err"));
        EXPECT_EQ(WEXITSTATUS(std::system(command.c_str())), 2) << name;
        std::cout << name << " refused in "
                  << std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count() << " s\n";
        EXPECT_THAT(contentsOf(scratch.path("err")), HasSubstr(words)) << name;
        std::filesystem::remove(path);
    }
}

}  // namespace
}  // namespace foothold::test
