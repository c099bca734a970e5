#pragma once

#include <QObject>
#include <deque>

#include "playtest/recording.h"

namespace foothold::editor {

/// The runs played of the open level, oldest first. They stay through edits.
class RunBook : public QObject {
    Q_OBJECT

public:
    const std::deque<RunLog>& runs() const { return runs_; }

    void add(const RunLog& log) {
        runs_.push_back(log);
        emit changed();
    }
    void clear() { exchange({}); }
    /// Returns the runs so far.
    std::deque<RunLog> exchange(std::deque<RunLog> runs) {
        runs_.swap(runs);
        emit changed();
        return runs;
    }

signals:
    void changed();

private:
    std::deque<RunLog> runs_;
};

}  // namespace foothold::editor
