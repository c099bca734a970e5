#include "editor/document/analyzer.h"

#include "editor/document/hand_over.h"

namespace foothold::editor {
namespace {

using namespace std::chrono_literals;

// A drag sends snapshots faster than they are analysed. If each cancelled the last, nothing would show until the drag
// paused. So a stage that last took less than this is left to finish.
constexpr auto kPromptSearch = 100ms;
constexpr auto kPromptRating = 30ms;
constexpr std::size_t kPromptMoves = 150;  ///< Of a preview.
/// A slower search waits for a pause of this length, and so leaves the processor to the previews.
constexpr auto kQuietTime = 120ms;
/// The scout has the processor to itself for at most this long.
constexpr auto kHeadStart = 12ms;

/// Freeing a large insight takes several frames, so the last owner leaves that to another thread.
std::shared_ptr<const Insight> share(Insight insight) {
    constexpr std::size_t kManyArcs = 2000;
    if (insight.arcs.size() < kManyArcs) return std::make_shared<const Insight>(std::move(insight));
    return {new Insight(std::move(insight)), [](const Insight* old) { handToBackground([old] { delete old; }); }};
}

}  // namespace

Analyzer::Analyzer()
    : whole_([this](const Job& job, const std::stop_token& stop) { guard([&] { analyseWhole(job, stop); }); }),
      scout_([this](const Job& job, const std::stop_token& stop) { guard([&] { scout(job, stop); }); }) {}

void Analyzer::submit(std::shared_ptr<const Level> level, const Settings& settings) {
    whole_.clear(true);
    holdBackground(kHeadStart);
    scout_.post({std::move(level), settings, ++revision_, forgottenUpTo_});
}

void Analyzer::forget() {
    scout_.clear();
    whole_.clear();
    forgottenUpTo_ = revision_;
    preview_.reset();
    insight_.reset();
    emit updated();
}

void Analyzer::guard(const std::function<void()>& work) {
    try {
        work();
    } catch (const Cancelled&) {
        throw;  // A newer snapshot waits, and the memos keep what was done.
    } catch (const std::exception& error) {
        handToWindow(this, [this, cause = QString::fromUtf8(error.what())] { emit failed(cause); });
    }
}

std::shared_ptr<const Insight> Analyzer::latestFor(const Job& job) {
    const std::scoped_lock lock(mutex_);
    return latest_ && latest_->revision > job.since ? latest_ : nullptr;
}

void Analyzer::scout(Job job, const std::stop_token& stop) {
    const std::shared_ptr<const Insight> base = latestFor(job);
    std::optional<Neighbourhood> near;
    if (base && base->settings == job.settings) {
        near = job.settings.ignoreHarm ? searchAroundEdit(*base->graph, withoutHarm(*base->level),
                                                          withoutHarm(*job.level), &searchMemo_, stop)
                                       : searchAroundEdit(*base->graph, *base->level, *job.level, &searchMemo_, stop);
    }
    if (near) {
        std::shared_ptr<const Insight> rated;
        {
            const std::scoped_lock lock(mutex_);
            rated = lastRated_;
        }
        const bool fresher = rated && rated->revision > base->revision;
        job.preview = previewOf(base, std::move(*near), job.revision, fresher ? rated.get() : nullptr);
        publish(*job.preview);
    }
    holdBackground(0ms);
    whole_.post(std::move(job));
}

void Analyzer::ratePreview(const Job& job, const std::stop_token& stop) {
    const Graph& graph = *job.preview.value().near->graph;
    whole_.allowCancel(graph.moves.size() > kPromptMoves);
    const Preview rated = withRatings(job.preview.value(), rate(graph, job.settings, &motorMemo_, stop));
    publish(rated);
    const std::scoped_lock lock(mutex_);
    lastRated_ = rated.near;
}

void Analyzer::analyseWhole(const Job& job, const std::stop_token& stop) {
    moveToBackground();
    if (job.preview) ratePreview(job, stop);
    const bool slowSearch = searchTime_ > kPromptSearch;
    whole_.allowCancel(slowSearch);
    if (slowSearch && job.preview) whole_.pause(kQuietTime, stop);
    const std::shared_ptr<const Insight> previous = latestFor(job);
    const Clock::time_point began = Clock::now();
    const auto graph = graphFor(*job.level, job.settings, &searchMemo_, stop);
    searchMemo_.endRound();
    const Clock::time_point searched = Clock::now();
    searchTime_ = searched - began;

    const bool slow = !previous || ratingTime_ > kPromptRating;
    // In a large level a sketch would only hold up the rating, and the preview shows the same.
    if (slow && graph->proved && !(slowSearch && job.preview && previous && previous->analysis))
        publish(sketchOf(graph, job.settings, previous.get()), job);
    whole_.allowCancel(slow);
    Insight insight = insightOf(std::make_shared<const Analysis>(analyse(graph, job.settings, &motorMemo_, stop)));
    motorMemo_.endRound();
    if (previous) ratingTime_ = Clock::now() - searched;  // The first rating has no memo to help it.
    publish(insight, job);

    whole_.allowCancel(true);
    insight.paths = std::make_shared<const Paths>(pathsOf(*insight.analysis, stop));
    insight.lost = unreachableItemsOf(*insight.analysis, stop);
    insight.problems = problemsOf(*insight.analysis, insight.lost);
    publish(std::move(insight), job);
}

void Analyzer::publish(Insight insight, const Job& job) {
    insight.revision = job.revision;
    insight.level = job.level;
    const std::shared_ptr<const Insight> result = share(std::move(insight));
    {
        const std::scoped_lock lock(mutex_);
        latest_ = result;
    }
    const auto deliver = [this, result] {
        // A preview fits only the insight that it was made for, and has fresher chances than a sketch of the same
        // state. The next one will be made for this.
        const std::uint64_t shown = preview_ ? preview_->near->revision + (result->analysis ? 0 : 1) : 0;
        if (result->revision <= forgottenUpTo_ || result->revision < shown) return;
        preview_.reset();
        insight_ = result;
        emit updated();
    };
    handToWindow(this, deliver);
}

void Analyzer::publish(const Preview& preview) {
    const auto deliver = [this, result = std::make_shared<const Preview>(preview)] {
        if (result->base->revision <= forgottenUpTo_ || (insight_ && insight_->revision >= result->near->revision))
            return;
        if (preview_ && preview_->near->revision > result->near->revision) return;
        preview_ = result;
        if (insight_ == result->base) return emit previewed();
        insight_ = result->base;
        emit updated();
    };
    handToWindow(this, deliver);
}

}  // namespace foothold::editor
