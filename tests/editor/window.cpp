#include "window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QSettings>
#include <QTimer>

#include "import/level_files.h"

namespace foothold::test {
namespace {

constexpr int kPatience = 60'000;  // ms

}  // namespace

Window::Window() {
    window.show();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
}

Window::~Window() {
    QSettings().clear();
}

void Window::open(const Level& level) {
    writeLevel(scratch.path("level.foothold"), level);
    ASSERT_TRUE(window.files().open(QString::fromStdString(scratch.path("level.foothold"))));
    ASSERT_TRUE(eventually([&] { return workspace().mode().upToDate(); }));
}

void Window::press(Vec2 at, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    held_ = button;
    canvas().setFocus();
    QTest::mousePress(canvas().viewport(), button, modifiers, pixel(at));
}

void Window::moveTo(Vec2 to, Qt::KeyboardModifiers modifiers) {
    QMouseEvent event(QEvent::MouseMove, pixel(to), canvas().viewport()->mapToGlobal(pixel(to)), Qt::NoButton, held_,
                      modifiers);
    QApplication::sendEvent(canvas().viewport(), &event);
}

void Window::release(Vec2 at) {
    QTest::mouseRelease(canvas().viewport(), static_cast<Qt::MouseButton>(std::exchange(held_, {}).toInt()), {},
                        pixel(at));
}

void Window::click(Vec2 at, Qt::KeyboardModifiers modifiers) {
    press(at, Qt::LeftButton, modifiers);
    release(at);
}

void Window::drag(Vec2 from, Vec2 to, Qt::KeyboardModifiers modifiers) {
    press(from);
    for (int step = 1; step <= 4; ++step) moveTo(from + (to - from) * (step / 4.0), modifiers);
    release(to);
}

void Window::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(&canvas(), key, modifiers);
}

void Window::type(const QString& form, const QString& field, const QString& text) {
    auto* widget = window.findChild<QWidget*>(form)->findChild<QWidget*>(field);
    ASSERT_NE(widget, nullptr);
    QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(widget, text);
    QTest::keyClick(widget, Qt::Key_Return);
}

void Window::clickRow(const QString& list, int row) {
    auto* view = window.findChild<QListWidget*>(list);
    ASSERT_TRUE(eventually([&] { return view->count() > row && view->isVisible(); }));
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualItemRect(view->item(row)).center());
}

void Window::clickButton(const QString& text) {
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->text() == text && button->isVisible()) return QTest::mouseClick(button, Qt::LeftButton);
    }
    ADD_FAILURE() << "no button " << text.toStdString();
}

void Window::choose(const QString& box, const QString& item) {
    auto* choices = window.findChild<QComboBox*>(box);
    QTest::keyClick(choices, Qt::Key_Home);
    for (int i = 0; i < choices->findText(item); ++i) QTest::keyClick(choices, Qt::Key_Down);
    EXPECT_EQ(choices->currentText(), item);
}

QStringList Window::rowsOf(const QString& list) {
    const auto* view = window.findChild<QListWidget*>(list);
    QStringList rows;
    for (int row = 0; row < view->count(); ++row) rows << view->item(row)->text();
    return rows;
}

bool Window::eventually(const std::function<bool()>& done) {
    return QTest::qWaitFor([&] { return done(); }, kPatience);
}

const Analysis& Window::analysis() {
    if (!QTest::qWaitFor([&] { return workspace().solo().analyzer().upToDate(); }, kPatience))
        throw std::runtime_error("the analysis never came");
    return *workspace().solo().analyzer().analysisView()->analysis;
}

QString Window::labelText(const QString& name) {
    const auto* label = window.findChild<QLabel*>(name);
    return label != nullptr ? label->text() : QString();
}

QString Window::takeMessage() {
    if (!QTest::qWaitFor([&] { return window.findChild<QMessageBox*>() != nullptr; }, kPatience)) return "no message";
    auto* box = window.findChild<QMessageBox*>();
    QString text = box->text();
    delete box;
    window.activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
    return text;
}

void Window::answer(int button) {
    QTimer::singleShot(0, &window, [this, button] {
        QTest::mouseClick(window.findChild<QMessageBox*>()->button(static_cast<QMessageBox::StandardButton>(button)),
                          Qt::LeftButton);
    });
}

}  // namespace foothold::test
