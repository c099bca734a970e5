#pragma once

#include <QObject>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "editor/document/insight.h"

namespace foothold::editor {

/// Analyses snapshots of the level on a thread of its own, so that the window never waits. Only the newest matters.
class Analyzer : public QObject {
    Q_OBJECT

public:
    Analyzer();
    ~Analyzer() override;
    Analyzer(const Analyzer&) = delete;
    Analyzer& operator=(const Analyzer&) = delete;

    /// Returns at once.
    void submit(const Level& level, const Settings& settings);

    /// Drops all results so far, when another level is opened.
    void forget();

    /// The newest result, which may be of a state just before the newest; null before the first.
    const std::shared_ptr<const Insight>& insight() const { return insight_; }

    /// True if `insight()` is of the last snapshot, though perhaps only its edges.
    bool current() const { return insight_ && insight_->revision == revision_; }
    /// True if it is the full analysis of that.
    bool upToDate() const { return current() && insight_->paths; }

signals:
    void updated();
    void failed(const QString& cause);

private:
    using Clock = std::chrono::steady_clock;

    struct Job {
        Level level;
        Settings settings;
        std::uint64_t revision = 0;
        bool fresh = false;  ///< Of another level than the job before.
    };

    void serve(const std::stop_token& quit);
    void run(const Job& job, const std::stop_token& stop);
    /// Lets a newer snapshot cancel the stage that begins now, or not.
    void allowCancel(bool allowed);
    void publish(Insight insight, std::uint64_t revision);

    // The window's thread.
    std::shared_ptr<const Insight> insight_;
    std::uint64_t revision_ = 0;
    std::uint64_t forgottenUpTo_ = 0;

    // Shared.
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::optional<Job> waiting_;
    std::stop_source running_;
    bool cancellable_ = true;

    // The worker's thread.
    SearchMemo searchMemo_;
    MotorMemo motorMemo_;
    std::shared_ptr<const Insight> latest_;
    Clock::duration searchTime_{};
    Clock::duration ratingTime_{};

    std::jthread worker_;
};

}  // namespace foothold::editor
