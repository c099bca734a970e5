// A fixture that steps the editor's playtest.
#pragma once

#include "window.h"

namespace foothold::test {

/// The real window, with play that goes on only as the test says.
class Playing : public Window {
protected:
    editor::Playtest& playtest() { return *workspace().playController().playtest(); }
    const Session& session() { return playtest().session(); }
    Vec2 feet() { return session().state().position; }

    void begin(Qt::KeyboardModifiers modifiers = {}) {
        key(Qt::Key_F5, modifiers);
        playtest().setPaused(true);
    }

    void hold(const std::vector<Qt::Key>& keys, int ticks) {
        for (const Qt::Key held : keys) QTest::sendKeyEvent(QTest::Press, &canvas(), held, QString(), {});
        for (int tick = 0; tick < ticks; ++tick) playtest().tick();
        for (const Qt::Key held : keys) QTest::sendKeyEvent(QTest::Release, &canvas(), held, QString(), {});
    }

    /// Triggers the menu command whose text has these words.
    void command(const QString& words) {
        for (QAction* action : window.findChildren<QAction*>()) {
            if (action->text().remove('&').contains(words)) return action->trigger();
        }
        ADD_FAILURE() << "there is no command " << words.toStdString();
    }
};

}  // namespace foothold::test
