// Runs a jump study for one participant, and saves its results.
#pragma once

#include <filesystem>

#include "calibrate/attempts_table.h"
#include "playtest/attribution.h"

namespace foothold {

/// The 16 one-jump screens that come with Foothold.
const std::vector<Level>& studyScreens();

enum class StudyKind { Jumps, Levels };

/// What a researcher sets up.
struct StudyPlan {
    StudyKind kind = StudyKind::Jumps;
    std::vector<Level> levels;
    std::size_t warmUps = 3;  ///< Of screens only, as is the next. Each whole level is played once.
    std::size_t trials = 32;
    bool asksAtEnd = true;
    std::filesystem::path folder;
};

/// Each answer may be left out. The last two run from 1 to 5.
struct ClosingForm {
    std::optional<int> age;
    std::optional<int> liking;
    std::optional<int> feltDifficulty;
};

/// Shuffled rounds of all the screens, with none twice in a row. It takes two screens or more.
std::vector<std::size_t> studyOrder(std::size_t screens, std::size_t count, std::uint64_t seed);

/// One participant's way through a study. All that is learnt is on disk when the call returns. Every function that
/// writes throws `InputError`.
class Study {
public:
    /// The seed gives the order and the participant's id. Refuses a screen that is not one jump.
    Study(StudyPlan plan, std::uint64_t seed);

    const StudyPlan& plan() const { return plan_; }
    const std::string& participant() const { return participant_; }
    bool isOver() const { return at_ == order_.size(); }
    bool warmsUp() const { return at_ < plan_.warmUps; }
    /// From 1, among the warm-ups or the trials; and how many of those there are.
    std::pair<std::size_t, std::size_t> progress() const;
    const Level& level() const { return plan_.levels[order_.at(at_)]; }

    /// Writes the run's new attempts. Once the trial is decided, says whether it was made.
    std::optional<bool> observe(const RunLog& run);
    /// For a whole level, from 1 to 5.
    void rate(int rating, const Score& score);
    void next();
    void close(const ClosingForm& form) const;

private:
    struct Subject {
        std::string file;  ///< Its copy in the folder.
        std::shared_ptr<const Analysis> analysis;
        std::optional<MoveIndex> jump;  ///< Of a screen.
    };

    Subject prepare(const Level& level) const;
    std::optional<Attribution> judge(const PlayedAttempt& attempt) const;
    Record head() const;
    void append(std::string_view table, const Record& row) const;

    StudyPlan plan_;
    std::string participant_;
    std::vector<Subject> subjects_;
    std::vector<std::size_t> order_;
    std::size_t at_ = 0;
    std::size_t seen_ = 0;  ///< The attempts of this trial that have been looked at.
    std::optional<bool> outcome_;
};

}  // namespace foothold
