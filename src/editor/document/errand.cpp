#include "editor/document/errand.h"

#include <algorithm>

namespace foothold::editor {

QThreadPool& backgroundPool() {
    static QThreadPool* const pool = [] {
        auto* made = new QThreadPool;
        made->setMaxThreadCount(std::max(QThread::idealThreadCount(), 4));
        qAddPostRoutine([] { backgroundPool().waitForDone(); });
        return made;
    }();
    return *pool;
}

}  // namespace foothold::editor
