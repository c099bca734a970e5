// A worker thread that skips all jobs but the newest.
#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>

#include "base/parallel.h"

namespace foothold::editor {

/// A thread for jobs of which only the newest matters.
template <class Job>
class LatestJobThread {
public:
    /// `work` may throw `Cancelled`, and nothing else.
    explicit LatestJobThread(std::function<void(const Job&, const std::stop_token&)> work)
        : work_(std::move(work)), thread_([this](const std::stop_token& quit) { serve(quit); }) {}
    ~LatestJobThread() { clear(); }
    LatestJobThread(const LatestJobThread&) = delete;
    LatestJobThread& operator=(const LatestJobThread&) = delete;

    /// Takes the place of the job that waits, and cancels the one that runs if that allows it. Returns at once.
    void post(Job job) {
        const std::scoped_lock lock(mutex_);
        waiting_ = std::move(job);
        if (cancellable_) running_.request_stop();
        wake_.notify_one();
    }

    /// Drops the job that waits, and cancels the one that runs; with `politely`, only if that allows it.
    void clear(bool politely = false) {
        const std::scoped_lock lock(mutex_);
        waiting_.reset();
        if (cancellable_ || !politely) running_.request_stop();
    }

    /// For the job that runs: lets a newer one cancel it from now on, or not. At first it may not.
    void allowCancel(bool allowed) {
        const std::scoped_lock lock(mutex_);
        cancellable_ = allowed;
        if (allowed && waiting_) running_.request_stop();
    }

    /// For the job that runs. Throws `Cancelled`.
    void pause(std::chrono::steady_clock::duration time, const std::stop_token& stop) {
        std::mutex own;
        std::unique_lock lock(own);
        std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
        if (stop.stop_requested()) throw Cancelled();
    }

private:
    void serve(const std::stop_token& quit) {
        for (;;) {
            std::unique_lock lock(mutex_);
            if (!wake_.wait(lock, quit, [this] { return waiting_.has_value(); }) || !waiting_) return;
            const Job job = std::move(*waiting_);
            waiting_.reset();
            running_ = {};
            cancellable_ = false;
            const std::stop_token stop = running_.get_token();
            lock.unlock();
            try {
                work_(job, stop);
            } catch (const Cancelled&) {
                continue;
            }
        }
    }

    std::function<void(const Job&, const std::stop_token&)> work_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::optional<Job> waiting_;
    std::stop_source running_;
    bool cancellable_ = false;
    std::jthread thread_;
};

}  // namespace foothold::editor
