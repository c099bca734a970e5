// Adds commands and switches to a menu.
#pragma once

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

inline QAction* addSwitch(QMenu& menu, const QString& text, const QList<QKeySequence>& keys, bool on,
                          const std::function<void(bool)>& set) {
    QAction* action = addCommand(menu, text, keys, [] {});
    action->setCheckable(true);
    action->setChecked(on);
    QObject::connect(action, &QAction::toggled, &menu, set);
    return action;
}

}  // namespace foothold::editor
