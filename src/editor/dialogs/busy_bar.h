// A progress bar for background work.
#pragma once

#include <QProgressBar>
#include <QTimer>
#include <atomic>
#include <functional>
#include <memory>

namespace foothold::editor {

/// A progress bar that background work can feed, even after the bar has gone.
class BusyBar : public QProgressBar {
public:
    BusyBar() {
        connect(&timer_, &QTimer::timeout, this, [this] { setValue(qRound(100 * *done_)); });
        hide();
    }

    /// Shows the bar. The result takes the share that is done, from any thread.
    std::function<void(double)> begin() {
        done_ = std::make_shared<std::atomic<double>>(0);
        setValue(0);
        timer_.start(50);
        show();
        return [done = done_](double share) { *done = share; };
    }

    void end() {
        timer_.stop();
        hide();
    }

private:
    QTimer timer_;
    std::shared_ptr<std::atomic<double>> done_;
};

}  // namespace foothold::editor
