#include "editor/document/analyzer.h"

#include "reach/parallel.h"

namespace foothold::editor {
namespace {

using namespace std::chrono_literals;

// A drag sends snapshots faster than they are analysed. If each cancelled the last, nothing would show until the drag
// paused. So a stage that last took less than this is left to finish.
constexpr auto kPromptSearch = 400ms;
constexpr auto kPromptRating = 30ms;

}  // namespace

Analyzer::Analyzer() : worker_([this](const std::stop_token& quit) { serve(quit); }) {}

Analyzer::~Analyzer() {
    const std::scoped_lock lock(mutex_);
    waiting_.reset();
    running_.request_stop();
}

void Analyzer::submit(const Level& level, const Settings& settings) {
    Job job{level, settings, revision_ + 1, revision_ == forgottenUpTo_};
    ++revision_;
    const std::scoped_lock lock(mutex_);
    job.fresh = job.fresh || (waiting_ && waiting_->fresh);
    if (cancellable_ || job.revision == forgottenUpTo_ + 1) running_.request_stop();
    waiting_ = std::move(job);
    wake_.notify_one();
}

void Analyzer::forget() {
    forgottenUpTo_ = revision_;
    insight_.reset();
    emit updated();
}

void Analyzer::serve(const std::stop_token& quit) {
    for (;;) {
        std::unique_lock lock(mutex_);
        if (!wake_.wait(lock, quit, [this] { return waiting_.has_value(); }) || !waiting_) return;
        const Job job = std::move(*waiting_);
        waiting_.reset();
        running_ = {};
        const std::stop_token stop = running_.get_token();
        lock.unlock();
        try {
            run(job, stop);
        } catch (const Cancelled&) {
            continue;  // A newer snapshot waits, and the memos keep what was done.
        } catch (const std::exception& error) {
            QMetaObject::invokeMethod(
                this, [this, cause = QString::fromUtf8(error.what())] { emit failed(cause); }, Qt::QueuedConnection);
        }
    }
}

void Analyzer::allowCancel(bool allowed) {
    const std::scoped_lock lock(mutex_);
    cancellable_ = allowed;
    if (allowed && waiting_) running_.request_stop();
}

void Analyzer::run(const Job& job, const std::stop_token& stop) {
    if (job.fresh) latest_.reset();
    allowCancel(searchTime_ > kPromptSearch);
    const Clock::time_point began = Clock::now();
    const auto graph = graphFor(job.level, job.settings, &searchMemo_, stop);
    const Clock::time_point searched = Clock::now();
    searchTime_ = searched - began;

    const bool slow = job.fresh || ratingTime_ > kPromptRating;
    if (slow && graph->proved) publish(sketchOf(graph, job.settings, latest_.get()), job.revision);
    allowCancel(slow);
    Insight insight = insightOf(std::make_shared<const Analysis>(analyse(graph, job.settings, &motorMemo_, stop)));
    if (!job.fresh) ratingTime_ = Clock::now() - searched;  // The first rating has no memo to help it.
    publish(insight, job.revision);

    allowCancel(true);
    insight.paths = std::make_shared<const Paths>(pathsOf(*insight.analysis, stop));
    insight.lost = lostItemsOf(*insight.analysis, stop);
    insight.problems = problemsOf(*insight.analysis, insight.lost);
    publish(std::move(insight), job.revision);
}

void Analyzer::publish(Insight insight, std::uint64_t revision) {
    insight.revision = revision;
    latest_ = std::make_shared<const Insight>(std::move(insight));
    const auto deliver = [this, result = latest_] {
        if (result->revision <= forgottenUpTo_) return;
        insight_ = result;
        emit updated();
    };
    QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
}

}  // namespace foothold::editor
