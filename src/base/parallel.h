// Parallel loops, cancellation and thread priorities.
#pragma once

#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>
#include <stop_token>

namespace foothold {

/// Thrown out of an analysis whose stop token was triggered.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "the analysis was cancelled"; }
};

/// Calls `work` for 0 to `count` - 1 on the available threads, in any order.
void forEachInParallel(std::size_t count, const std::stop_token& stop, const std::function<void(std::size_t)>& work);

/// The same, where each piece of work returns a follow-up. These run one at a time and in order, and only a few wait
/// at once, so memory does not grow with `count`.
void forEachThenInOrder(std::size_t count, const std::function<std::function<void()>(std::size_t)>& work);

/// Lets other threads go ahead of the calling one, and of all those that help with parallel work, for good.
void moveToBackground();

/// For this long from now, the loops of such threads take up no new item; zero lets them go on. A low priority is not
/// enough on few cores: an urgent thread that finds none idle is often queued behind another urgent one.
void holdBackground(std::chrono::milliseconds time);

/// Runs `work` with at most `threads` threads at its service; 0 means one for each core.
void withThreads(int threads, const std::function<void()>& work);

}  // namespace foothold
