// Analyses the level in the background after each edit.
#pragma once

#include <QObject>

#include "editor/analysis/analysis_view.h"
#include "editor/common/latest_job_thread.h"

namespace foothold::editor {

/// Analyses snapshots of the level on threads of its own, so that the window never waits. Only the newest matters.
/// A previewer first searches just round the edit, which takes the same time in a level of any size.
class Analyzer : public QObject {
    Q_OBJECT

public:
    Analyzer();

    /// Returns at once.
    void submit(std::shared_ptr<const Level> level, const Settings& settings);

    /// Drops all results so far, when another level is opened.
    void forget();
    /// Calls `act` as soon as `upToDate`, which may be at once; never if `forget` comes first.
    void whenUpToDate(std::function<void()> act);

    /// The newest result, which may be of an earlier state than the newest; null before the first.
    const std::shared_ptr<const AnalysisView>& analysisView() const { return analysisView_; }
    /// What has changed since that; mostly null.
    const std::shared_ptr<const Preview>& preview() const { return preview_; }

    /// True if `analysisView()` is of the last snapshot, though perhaps only its edges.
    bool current() const { return analysisView_ && analysisView_->revision == revision_; }
    /// True if it is the full analysis of that.
    bool upToDate() const { return current() && analysisView_->paths; }
    /// True if the edges round the last edit are known, by a view or by a preview.
    bool showsLastEdit() const { return current() || (preview_ && preview_->near->revision == revision_); }

signals:
    /// There is another view.
    void updated();
    /// There is another preview of the same one.
    void previewed();
    void failed(const QString& cause);

private:
    using Clock = std::chrono::steady_clock;

    struct Job {
        std::shared_ptr<const Level> level;
        Settings settings;
        std::uint64_t revision = 0;
        std::uint64_t since = 0;  ///< Revisions up to this one were of another level.
        std::optional<Preview> preview{};
    };

    void searchPreview(Job job, const std::stop_token& stop);
    void ratePreview(const Job& job, const std::stop_token& stop);
    void analyseWhole(const Job& job, const std::stop_token& stop);
    /// Calls `work`, and tells the window if that fails.
    void guard(const std::function<void()>& work);
    /// The newest view that was published, if it is of the job's level.
    std::shared_ptr<const AnalysisView> latestFor(const Job& job);
    void publish(AnalysisView analysisView, const Job& job);
    void publish(const Preview& preview);

    // The window's thread.
    std::shared_ptr<const AnalysisView> analysisView_;
    std::shared_ptr<const Preview> preview_;
    std::uint64_t revision_ = 0;
    std::uint64_t forgottenUpTo_ = 0;
    std::vector<std::function<void()>> waiting_;

    // Shared.
    SearchMemo searchMemo_;
    MotorMemo motorMemo_;
    std::mutex mutex_;
    std::shared_ptr<const AnalysisView> latest_;     ///< Under `mutex_`, as is the next.
    std::shared_ptr<const AnalysisView> lastRated_;  ///< Of a preview.

    // The thread of the whole analysis.
    Clock::duration searchTime_{};
    Clock::duration ratingTime_{};

    // Last, so that the threads end first. The previewer posts to the other.
    LatestJobThread<Job> whole_;
    LatestJobThread<Job> previewer_;
};

}  // namespace foothold::editor
