#include "editor/analysis/validator.h"

#include <atomic>

#include "base/parallel.h"
#include "editor/common/thread_handoff.h"

namespace foothold::editor {

void Validator::start(std::shared_ptr<const Analysis> analysis) {
    cancel();
    running_ = true;
    worker_ = std::jthread([this, analysis = std::move(analysis)](const std::stop_token& stop) {
        moveToBackground();
        try {
            std::atomic<int> reported = 0;
            const auto report = [&](double share) {
                const auto percent = static_cast<int>(100 * share);
                if (reported.exchange(percent) == percent) return;
                handToWindow(this, [this, percent, stop] {
                    if (!stop.stop_requested()) emit progressed(percent);
                });
            };
            const auto validationResult = std::make_shared<const ValidationResult>(
                ValidationResult{analysis, validate(*analysis, {.seed = analysis->settings.seed}, stop, report)});
            const auto deliver = [this, validationResult, stop] {
                if (stop.stop_requested()) return;
                running_ = false;
                validationResult_ = validationResult;
                emit changed();
                emit finished();
            };
            handToWindow(this, deliver);
        } catch (const Cancelled&) {
            return;  // `cancel` has told the window.
        }
    });
    emit changed();
}

void Validator::cancel() {
    worker_.request_stop();
    if (!running_ && !validationResult_) return;
    running_ = false;
    validationResult_.reset();
    emit changed();
}

}  // namespace foothold::editor
