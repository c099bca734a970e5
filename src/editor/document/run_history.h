// The runs that have been played of the open level.
#pragma once

#include <QObject>
#include <deque>

#include "playtest/recording.h"

namespace foothold::editor {

/// The runs played of the open level, oldest first. They stay through edits.
class RunHistory : public QObject {
    Q_OBJECT

public:
    const std::deque<RunLog>& runs() const { return runs_; }

    void add(const RunLog& log);
    void clear() { exchange({}); }
    /// Returns the runs so far.
    std::deque<RunLog> exchange(std::deque<RunLog> runs);

signals:
    void changed();

private:
    std::deque<RunLog> runs_;
};

}  // namespace foothold::editor
