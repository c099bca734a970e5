#pragma once

#include <QKeySequence>
#include <QMenu>
#include <functional>

namespace foothold::editor {

inline QAction* addCommand(QMenu& menu, const QString& text, const QList<QKeySequence>& keys,
                           const std::function<void()>& act) {
    QAction* action = menu.addAction(text);
    action->setShortcuts(keys);
    QObject::connect(action, &QAction::triggered, &menu, act);
    return action;
}

}  // namespace foothold::editor
