#include "calibrate/study.h"

#include <fmt/core.h>
#include <numeric>
#include <random>

#include "formats/embedded.h"
#include "formats/level_kind.h"
#include "formats/native/level_json.h"
#include "formats/text/table_file.h"
#include "import/level_files.h"

namespace foothold {
namespace {

constexpr int kStudyVersion = 1;
/// A jump that comes back down where it began was a try if it got within this many tiles of the target.
constexpr double kNearTarget = 2.5;

MoveIndex jumpOf(const Level& level, const Analysis& analysis) {
    const Graph& graph = *analysis.graph;
    const auto refuse = [&](const std::string& cause) {
        return InputError(level.name, {}, "it is no one-jump screen: " + cause);
    };
    if (level.goal.kind != GoalKind::Platform) throw refuse("make the platform to jump to its goal");
    if (analysis.route.empty()) throw refuse("it cannot be finished");
    const std::optional<SurfaceIndex> from = graph.moves[analysis.route.front()].to;
    for (const Edge& edge : graph.edges) {
        if (edge.from == from && graph.surfaces[edge.to].goalSpot) return edge.move;
    }
    throw refuse("no edge leads from the start's surface straight to the goal");
}

}  // namespace

const std::vector<Level>& studyScreens() {
    static const std::vector<Level> screens = [] {
        std::vector<Level> all;
        for (const EmbeddedFile& file : embeddedScreens())
            all.push_back(readLevels(Source{std::string(file.path), std::string(file.text)}).levels.front());
        return all;
    }();
    return screens;
}

std::vector<std::size_t> studyOrder(std::size_t screens, std::size_t count, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    std::vector<std::size_t> order;
    std::vector<std::size_t> round(screens);
    std::iota(round.begin(), round.end(), 0);
    while (order.size() < count) {
        std::ranges::shuffle(round, random);
        if (order.empty() || order.back() != round.front()) order.insert(order.end(), round.begin(), round.end());
    }
    order.resize(count);
    return order;
}

Study::Study(StudyPlan plan, std::uint64_t seed)
    : plan_(std::move(plan)), participant_(fmt::format("p{:010x}", Digest().with(seed).value() >> 24U)) {
    const bool jumps = plan_.kind == StudyKind::Jumps;
    if (plan_.levels.size() < (jumps ? 2U : 1U))
        throw InputError(
            plan_.folder.string(), {},
            jumps ? "a study takes two screens or more, so that none comes twice in a row" : "a study takes a level");
    if (!jumps) std::tie(plan_.warmUps, plan_.trials) = std::pair(0, plan_.levels.size());
    for (const Level& level : plan_.levels) subjects_.push_back(prepare(level));

    // The warm-up has the easiest screens, and leaves the rounds of the trials whole.
    std::vector<std::size_t> easiest(subjects_.size());
    std::iota(easiest.begin(), easiest.end(), 0);
    std::ranges::stable_sort(easiest, {}, [&](std::size_t i) {
        return subjects_[i].jump ? -subjects_[i].analysis->ratings.chanceOf(subjects_[i].jump.value()) : 0;
    });
    for (std::size_t i = 0; i < plan_.warmUps; ++i) order_.push_back(easiest[i % easiest.size()]);
    std::vector<std::size_t> trials;
    for (std::uint64_t draw = 0; draw == 0 || (!trials.empty() && !order_.empty() && trials.front() == order_.back());
         ++draw)
        trials = studyOrder(subjects_.size(), plan_.trials, Digest().with(seed, draw).value());
    order_.insert(order_.end(), trials.begin(), trials.end());
}

Study::Subject Study::prepare(const Level& level) const {
    requireSolo(level, level.name, "a study is for one player, and this is a co-op level");
    Subject subject{{}, std::make_shared<const Analysis>(analyse(level)), {}};
    if (plan_.kind == StudyKind::Jumps) subject.jump = jumpOf(level, *subject.analysis);
    std::string stem = lowered(level.name).substr(0, 40);
    std::ranges::replace_if(
        stem, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); }, '-');
    // With its own copy of each level, a study outlives any edit.
    subject.file = fmt::format("levels/{}-{:08x}.foothold", stem,
                               Digest().with(std::string_view(levelJson(level, 0))).value() >> 32U);
    std::error_code ignored;
    std::filesystem::create_directories(plan_.folder / "levels", ignored);
    writeLevel(plan_.folder / subject.file, level);
    return subject;
}

std::pair<std::size_t, std::size_t> Study::progress() const {
    return warmsUp() ? std::pair(at_ + 1, plan_.warmUps) : std::pair(at_ - plan_.warmUps + 1, plan_.trials);
}

std::optional<Attribution> Study::judge(const PlayedAttempt& attempt) const {
    const Subject& subject = subjects_[order_.at(at_)];
    if (!subject.jump) return Attributor(*subject.analysis)(attempt);
    const Surface& target = *subject.analysis->graph->targetOf(*subject.jump);
    if (attempt.landedOn != attempt.from)
        return Attribution{*subject.jump, attempt.end == AttemptEnd::Finished || attempt.landedOn == target.id};
    const auto distance = [&](Vec2 feet) { return target.swept.distanceTo(Rect::at(feet)); };
    const double least = distance(std::ranges::min(attempt.path, {}, distance));
    const bool tried = least < kNearTarget && least < distance(attempt.path.front()) - 0.5;
    return tried ? std::optional(Attribution{*subject.jump, false}) : std::nullopt;
}

Record Study::head() const {
    return Record().add("study_version", kStudyVersion).add("participant", participant_);
}

void Study::append(std::string_view table, const Record& row) const {
    appendRow(plan_.folder / table, row.csvHeader(), row.csvLine());
}

std::optional<bool> Study::observe(const RunLog& run) {
    const Subject& subject = subjects_[order_.at(at_)];
    for (; !outcome_ && seen_ < run.attempts.size(); ++seen_) {
        const std::optional<Attribution> edge = judge(run.attempts[seen_]);
        append("attempts.csv",
               head()
                   .add("trial", progress().first)
                   .add("warm_up", warmsUp())
                   .add("file", subject.file)
                   .add("level", level().name)
                   .append(attemptFields(seen_ + 1, run.attempts[seen_],
                                         edge ? judgedAs(level(), *subject.analysis, *edge) : Judged{})));
        if (edge && subject.jump) outcome_ = edge->made;
    }
    if (!outcome_ && run.score.finished) outcome_ = true;
    return outcome_;
}

void Study::rate(int rating, const Score& score) {
    append("ratings.csv", head()
                              .add("trial", progress().first)
                              .add("file", subjects_[order_.at(at_)].file)
                              .add("level", level().name)
                              .add("finished", score.finished)
                              .add("seconds", score.seconds)
                              .add("deaths", score.deaths.size())
                              .add("rating", rating));
}

void Study::next() {
    ++at_;
    seen_ = 0;
    outcome_.reset();
}

void Study::close(const ClosingForm& form) const {
    append("participants.csv",
           head().add("age", form.age).add("liking", form.liking).add("felt_difficulty", form.feltDifficulty));
}

}  // namespace foothold
