// A fixture that drives the editor's window.
#pragma once

#include <gtest/gtest.h>

#include <QTest>

#include "editor/canvas/canvas.h"
#include "editor/shell/main_window.h"
#include "editor/workspace/coop_mode.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"
#include "support/levels.h"

class QMessageBox;

namespace foothold::test {

/// The real window, driven by mouse and key events.
class Window : public testing::Test {
public:
    ~Window() override;

protected:
    Window();

    void open(const Level& level);
    const Level& level() { return document().level(); }
    editor::Document& document() { return workspace().document(); }
    editor::Workspace& workspace() { return window.workspace(); }
    editor::Canvas& canvas() { return workspace().canvas(); }

    /// The layer of that type which is drawn over the level. There must be one.
    template <class Kind>
    const Kind& layer() {
        for (const editor::Layer* shown : workspace().mode().layers()) {
            if (const auto* found = dynamic_cast<const Kind*>(shown)) return *found;
        }
        throw std::runtime_error("no such layer is on show");
    }

    QPoint pixel(Vec2 point) { return canvas().sheet().at(point).toPoint(); }
    void press(Vec2 at, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers modifiers = {});
    void moveTo(Vec2 to, Qt::KeyboardModifiers modifiers = {});
    void release(Vec2 at);
    void click(Vec2 at, Qt::KeyboardModifiers modifiers = {});
    void drag(Vec2 from, Vec2 to, Qt::KeyboardModifiers modifiers = {});
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Replaces the text of a field of one of the inspector's forms.
    void type(const QString& form, const QString& field, const QString& text);

    void clickRow(const QString& list, int row);
    void clickButton(const QString& text);
    void choose(const QString& box, const QString& item);
    QStringList rowsOf(const QString& list);
    /// Handles events until `done`.
    static bool eventually(const std::function<bool()>& done);

    /// Waits for the analysis of the level as it is now.
    const Analysis& analysis();
    QString labelText(const QString& name);
    /// Closes the message that is up, and returns its text.
    QString takeMessage();
    /// Has the next question answered with that button.
    void answer(int button);

    Scratch scratch;
    editor::MainWindow window;

private:
    Qt::MouseButtons held_;
};

}  // namespace foothold::test
