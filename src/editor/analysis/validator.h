// Replays an analysis in Box2D in the background.
#pragma once

#include <QObject>
#include <memory>
#include <thread>

#include "playtest/validation.h"

namespace foothold::editor {

/// An analysis together with what Box2D made of it.
struct ValidationResult {
    std::shared_ptr<const Analysis> analysis;
    Validation validation;
};

/// Runs the Box2D validation in the background.
class Validator : public QObject {
    Q_OBJECT

public:
    void start(std::shared_ptr<const Analysis> analysis);

    /// Stops any run and drops its result, when the level changes or the user says so.
    void cancel();

    bool running() const { return running_; }
    const std::shared_ptr<const ValidationResult>& validationResult() const { return validationResult_; }

signals:
    void changed();
    void progressed(int percent);
    void finished();

private:
    bool running_ = false;
    std::shared_ptr<const ValidationResult> validationResult_;
    std::jthread worker_;
};

}  // namespace foothold::editor
