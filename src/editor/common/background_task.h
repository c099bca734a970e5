// Runs work off the window's thread, and brings its result back.
#pragma once

#include <QCoreApplication>
#include <functional>
#include <stop_token>

#include "base/parallel.h"
#include "editor/common/thread_handoff.h"

namespace foothold::editor {

/// Work in the background whose result comes back on the window's thread, unless it is no longer wanted.
class BackgroundTask {
public:
    BackgroundTask() = default;
    ~BackgroundTask() { cancel(); }
    BackgroundTask(const BackgroundTask&) = delete;
    BackgroundTask& operator=(const BackgroundTask&) = delete;

    /// Cancels the work before. `work` takes a stop token, and must own all that it uses. `done` gets its result.
    template <class Work, class Done>
    void start(Work work, Done done, const std::function<void(const QString& cause)>& failed = {}) {
        cancel();
        stop_ = {};
        running_ = true;
        handToBackground([this, stop = stop_.get_token(), work = std::move(work), done, failed] {
            moveToBackground();
            const auto deliver = [&](const std::function<void()>& act) {
                const auto arrive = [this, stop, act] {
                    if (stop.stop_requested()) return;
                    running_ = false;
                    act();
                };
                if (!stop.stop_requested()) handToWindow(QCoreApplication::instance(), arrive);
            };
            try {
                deliver([done, result = work(stop)] { done(result); });
            } catch (const Cancelled&) {
                return;
            } catch (const std::exception& error) {
                deliver([failed, cause = QString::fromUtf8(error.what())] {
                    if (failed) failed(cause);
                });
            }
        });
    }

    /// Returns at once.
    void cancel() {
        stop_.request_stop();
        running_ = false;
    }

    bool running() const { return running_; }

private:
    std::stop_source stop_;
    bool running_ = false;
};

}  // namespace foothold::editor
