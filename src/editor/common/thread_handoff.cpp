#include "editor/common/thread_handoff.h"

#include <QCoreApplication>
#include <QThreadPool>
#include <algorithm>
#include <mutex>

namespace foothold::editor {
namespace {

/// The sender holds this while it hands over, and the receiver passes it before and after. Qt's queues give the same
/// order, but ThreadSanitizer cannot see into them. It is recursive, since dropping what was handed over may hand more.
std::recursive_mutex gate;

void passGate() {
    const std::scoped_lock lock(gate);
}

auto behindGate(std::function<void()> act) {
    return [act = std::move(act)] {
        passGate();
        act();
        passGate();
    };
}

/// Not Qt's global pool: painting hands large fills to that one and waits, so it must never be busy.
QThreadPool& backgroundPool() {
    static QThreadPool* const pool = [] {
        auto* made = new QThreadPool;
        made->setMaxThreadCount(std::max(QThread::idealThreadCount(), 4));
        qAddPostRoutine(waitForBackground);
        return made;
    }();
    return *pool;
}

}  // namespace

void handToWindow(QObject* receiver, std::function<void()> act) {
    const std::scoped_lock lock(gate);
    QMetaObject::invokeMethod(receiver, behindGate(std::move(act)), Qt::QueuedConnection);
}

void handToBackground(std::function<void()> work) {
    const std::scoped_lock lock(gate);
    backgroundPool().start(behindGate(std::move(work)));
}

void waitForBackground() {
    backgroundPool().waitForDone();
    passGate();
}

}  // namespace foothold::editor
