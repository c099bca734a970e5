// The two ways by which work passes between the window's thread and the others.
#pragma once

#include <QObject>
#include <functional>

namespace foothold::editor {

/// Runs `act` on the window's thread, unless `receiver` has gone by then. Returns at once.
void handToWindow(QObject* receiver, std::function<void()> act);

/// Runs `work` on a thread of a pool. Returns at once.
void handToBackground(std::function<void()> work);

/// Returns when that pool is idle.
void waitForBackground();

}  // namespace foothold::editor
