#include "editor/play/fixed_timestep.h"

namespace foothold::editor {
namespace {

constexpr int kFrameMilliseconds = 15;
/// After a stall, no more than this many seconds are caught up.
constexpr double kLongestFrame = 0.1;

}  // namespace

FixedTimestep::FixedTimestep(std::function<void()> tick, std::function<void(double)> frame)
    : tick_(std::move(tick)), frame_(std::move(frame)) {
    timer_.setTimerType(Qt::PreciseTimer);
    QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { advance(); });
    timer_.start(kFrameMilliseconds);
    sinceFrame_.start();
}

void FixedTimestep::advance() {
    const double seconds = std::min(static_cast<double>(sinceFrame_.nsecsElapsed()) * 1e-9, kLongestFrame);
    sinceFrame_.restart();
    owed_ += seconds * rate_;
    while (owed_ >= 1) {
        --owed_;
        tick_();
    }
    frame_(seconds);
}

}  // namespace foothold::editor
