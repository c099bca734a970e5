#include "reach/parallel.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

namespace foothold {

void forEachInParallel(std::size_t count, const std::stop_token& stop, const std::function<void(std::size_t)>& work) {
    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t i) {
        // Isolated, so that a thread waiting for its inner loop does not start on another level and hold up this one.
        if (!stop.stop_requested()) tbb::this_task_arena::isolate([&] { work(i); });
    });
    if (stop.stop_requested()) throw Cancelled();
}

void withThreads(int threads, const std::function<void()>& work) {
    if (threads <= 0 || threads >= tbb::info::default_concurrency()) {
        work();
    } else {
        tbb::task_arena(threads).execute(work);
    }
}

}  // namespace foothold
