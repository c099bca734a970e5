#include "editor/analysis/analyzer.h"

#include "editor/common/thread_handoff.h"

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
/// The previewer has the processor to itself for at most this long.
constexpr auto kHeadStart = 12ms;

/// Freeing a large view takes several frames, so the last owner leaves that to another thread.
std::shared_ptr<const AnalysisView> share(AnalysisView analysisView) {
    constexpr std::size_t kManyArcs = 2000;
    if (analysisView.arcs.size() < kManyArcs) return std::make_shared<const AnalysisView>(std::move(analysisView));
    return {new AnalysisView(std::move(analysisView)),
            [](const AnalysisView* old) { handToBackground([old] { delete old; }); }};
}

}  // namespace

Analyzer::Analyzer()
    : whole_([this](const Job& job, const std::stop_token& stop) { guard([&] { analyseWhole(job, stop); }); }),
      previewer_([this](const Job& job, const std::stop_token& stop) { guard([&] { searchPreview(job, stop); }); }) {}

void Analyzer::submit(std::shared_ptr<const Level> level, const Settings& settings) {
    whole_.clear(true);
    holdBackground(kHeadStart);
    previewer_.post({std::move(level), settings, ++revision_, forgottenUpTo_});
}

void Analyzer::forget() {
    previewer_.clear();
    whole_.clear();
    forgottenUpTo_ = revision_;
    preview_.reset();
    analysisView_.reset();
    waiting_.clear();
    emit updated();
}

void Analyzer::whenUpToDate(std::function<void()> act) {
    if (upToDate()) return act();
    waiting_.push_back(std::move(act));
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

std::shared_ptr<const AnalysisView> Analyzer::latestFor(const Job& job) {
    const std::scoped_lock lock(mutex_);
    return latest_ && latest_->revision > job.since ? latest_ : nullptr;
}

void Analyzer::searchPreview(Job job, const std::stop_token& stop) {
    const std::shared_ptr<const AnalysisView> base = latestFor(job);
    std::optional<Neighbourhood> near;
    if (base && base->settings == job.settings) {
        near = job.settings.ignoreHarm ? searchAroundEdit(*base->graph, withoutHarm(*base->level),
                                                          withoutHarm(*job.level), &searchMemo_, stop)
                                       : searchAroundEdit(*base->graph, *base->level, *job.level, &searchMemo_, stop);
    }
    if (near) {
        std::shared_ptr<const AnalysisView> rated;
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
    const std::shared_ptr<const AnalysisView> previous = latestFor(job);
    const Clock::time_point began = Clock::now();
    const auto graph = graphFor(*job.level, job.settings, &searchMemo_, stop);
    searchMemo_.endRound();
    const Clock::time_point searched = Clock::now();
    searchTime_ = searched - began;

    const bool slow = !previous || ratingTime_ > kPromptRating;
    // In a large level a sketch would only hold up the rating, and the preview shows the same.
    if (slow && graph->proved && !(slowSearch && job.preview && previous && previous->analysis))
        publish(unratedViewOf(graph, job.settings, previous.get()), job);
    whole_.allowCancel(slow);
    AnalysisView analysisView =
        analysisViewOf(std::make_shared<const Analysis>(analyse(graph, job.settings, &motorMemo_, stop)));
    motorMemo_.endRound();
    if (previous) ratingTime_ = Clock::now() - searched;  // The first rating has no memo to help it.
    publish(analysisView, job);

    whole_.allowCancel(true);
    analysisView.paths = std::make_shared<const Paths>(pathsOf(*analysisView.analysis, stop));
    analysisView.lost = unreachableItemsOf(*analysisView.analysis, stop);
    analysisView.problems = problemsOf(*analysisView.analysis, analysisView.lost);
    publish(std::move(analysisView), job);
}

void Analyzer::publish(AnalysisView analysisView, const Job& job) {
    analysisView.revision = job.revision;
    analysisView.level = job.level;
    const std::shared_ptr<const AnalysisView> result = share(std::move(analysisView));
    {
        const std::scoped_lock lock(mutex_);
        latest_ = result;
    }
    const auto deliver = [this, result] {
        // A preview fits only the view that it was made for, and has fresher chances than a sketch of the same
        // state. The next one will be made for this.
        const std::uint64_t shown = preview_ ? preview_->near->revision + (result->analysis ? 0 : 1) : 0;
        if (result->revision <= forgottenUpTo_ || result->revision < shown) return;
        preview_.reset();
        analysisView_ = result;
        emit updated();
        if (!upToDate()) return;
        // One of them may change the level, and then the rest wait again.
        for (std::function<void()>& act : std::exchange(waiting_, {})) whenUpToDate(std::move(act));
    };
    handToWindow(this, deliver);
}

void Analyzer::publish(const Preview& preview) {
    const auto deliver = [this, result = std::make_shared<const Preview>(preview)] {
        if (result->base->revision <= forgottenUpTo_ ||
            (analysisView_ && analysisView_->revision >= result->near->revision))
            return;
        if (preview_ && preview_->near->revision > result->near->revision) return;
        preview_ = result;
        if (analysisView_ == result->base) return emit previewed();
        analysisView_ = result->base;
        emit updated();
        for (std::function<void()>& act : std::exchange(waiting_, {})) whenUpToDate(std::move(act));
    };
    handToWindow(this, deliver);
}

}  // namespace foothold::editor
