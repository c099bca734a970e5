#include "editor/document/prover.h"

#include <atomic>

#include "base/parallel.h"
#include "editor/document/hand_over.h"

namespace foothold::editor {

void Prover::start(std::shared_ptr<const Analysis> analysis) {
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
            const auto proof = std::make_shared<const Proof>(
                Proof{analysis, validate(*analysis, {.seed = analysis->settings.seed}, stop, report)});
            const auto deliver = [this, proof, stop] {
                if (stop.stop_requested()) return;
                running_ = false;
                proof_ = proof;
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

void Prover::cancel() {
    worker_.request_stop();
    if (!running_ && !proof_) return;
    running_ = false;
    proof_.reset();
    emit changed();
}

}  // namespace foothold::editor
