// Turns real time into ticks of a fixed length.
#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <functional>

namespace foothold::editor {

/// Runs a game at its fixed tick rate, whatever the frame rate.
class FixedTimestep {
public:
    /// `tick` is called for each tick that is due, and `frame` after those with the seconds since the last frame.
    FixedTimestep(std::function<void()> tick, std::function<void(double)> frame);

    /// 0 stops the ticks, but not the frames.
    void setRate(double ticksPerSecond) { rate_ = ticksPerSecond; }
    /// How far it is from the last tick to the next, from 0 to 1; 1 while stopped.
    double blend() const { return rate_ > 0 ? owed_ : 1; }

private:
    void advance();

    std::function<void()> tick_;
    std::function<void(double)> frame_;
    QTimer timer_;
    QElapsedTimer sinceFrame_;
    double rate_ = 0;
    double owed_ = 0;
};

}  // namespace foothold::editor
