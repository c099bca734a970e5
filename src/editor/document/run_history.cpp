#include "editor/document/run_history.h"

namespace foothold::editor {

void RunHistory::add(const RunLog& log) {
    runs_.push_back(log);
    emit changed();
}

std::deque<RunLog> RunHistory::exchange(std::deque<RunLog> runs) {
    runs_.swap(runs);
    emit changed();
    return runs;
}

}  // namespace foothold::editor
