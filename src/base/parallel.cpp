#include "base/parallel.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>
#include <sys/resource.h>
#include <unistd.h>
#include <algorithm>
#include <atomic>
#include <thread>
#include <utility>
#include <vector>

#ifdef FOOTHOLD_SHOW_ORDER
#include <sanitizer/tsan_interface.h>
#endif

namespace foothold {
namespace {

/// A thread at this niceness gets a fifth of the time of one at 0, where they compete.
constexpr int kBackground = 7;

std::atomic<bool> helpersYield = false;
thread_local bool inBackground = false;
std::atomic<std::chrono::steady_clock::time_point> heldUntil;

void waitWhileHeld() {
    while (std::chrono::steady_clock::now() < heldUntil.load(std::memory_order_relaxed))
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

void lowerPriority() {
    thread_local bool lowered = false;
    if (std::exchange(lowered, true)) return;
    const auto thread = static_cast<id_t>(gettid());
    setpriority(PRIO_PROCESS, thread, std::max(getpriority(PRIO_PROCESS, thread), kBackground));
}

/// TBB orders the start and the end of its tasks, but ThreadSanitizer cannot see into it. This shows it that order.
void showOrder() {
#ifdef FOOTHOLD_SHOW_ORDER
    static char token = 0;
    __tsan_acquire(&token);
    __tsan_release(&token);
#endif
}

/// Lives round each side of a hand-over.
struct ShownOrder {
    ShownOrder() { showOrder(); }
    ~ShownOrder() { showOrder(); }
    ShownOrder(const ShownOrder&) = delete;
    ShownOrder& operator=(const ShownOrder&) = delete;
};

}  // namespace

void moveToBackground() {
    helpersYield = true;
    inBackground = true;
    lowerPriority();
}

void holdBackground(std::chrono::milliseconds time) {
    heldUntil.store(std::chrono::steady_clock::now() + time, std::memory_order_relaxed);
}

void forEachInParallel(std::size_t count, const std::stop_token& stop, const std::function<void(std::size_t)>& work) {
    const auto task = [&, caller = std::this_thread::get_id(), canWait = inBackground](std::size_t i) {
        const ShownOrder inTask;
        if (helpersYield && std::this_thread::get_id() != caller) lowerPriority();
        if (canWait) waitWhileHeld();
        // Isolated, so that a thread waiting for its inner loop does not start on another level and hold up this one.
        if (!stop.stop_requested()) tbb::this_task_arena::isolate([&] { work(i); });
    };
    const ShownOrder inCaller;
    tbb::parallel_for(std::size_t{0}, count, task);
    if (stop.stop_requested()) throw Cancelled();
}

void forEachThenInOrder(std::size_t count, const std::function<std::function<void()>(std::size_t)>& work) {
    // Kept here, since the pipeline does not free what waits in it when something throws.
    std::vector<std::function<void()>> waiting(8 * static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()));
    std::size_t next = 0;
    const auto number = [&](tbb::flow_control& control) {
        const ShownOrder inTask;
        if (next == count) control.stop();
        return next++;
    };
    const auto run = [&](std::size_t i) {
        const ShownOrder inTask;
        tbb::this_task_arena::isolate([&] { waiting[i % waiting.size()] = work(i); });
        return i;
    };
    const auto follow = [&](std::size_t i) {
        const ShownOrder inTask;
        std::exchange(waiting[i % waiting.size()], {})();
    };
    const auto stages = tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, number) &
                        tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, run) &
                        tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order, follow);
    const ShownOrder inCaller;
    tbb::parallel_pipeline(waiting.size(), stages);
}

void withThreads(int threads, const std::function<void()>& work) {
    if (threads <= 0 || threads >= tbb::info::default_concurrency()) {
        work();
    } else {
        tbb::task_arena(threads).execute(work);
    }
}

}  // namespace foothold
