// The real window, off screen, driven by mouse events.
#include <QApplication>
#include <QEventLoop>
#include <QMouseEvent>
#include <QSettings>
#include <QTimer>
#include <map>

#include "editor/canvas/canvas.h"
#include "editor/shell/main_window.h"
#include "editor/workspace/solo_mode.h"
#include "editor/workspace/workspace.h"
#include "import/level_files.h"
#include "support/layouts.h"
#include "support/levels.h"
#include "timing.h"

namespace foothold::test {
namespace {

/// Keeps away from the user's own settings and drafts.
class Desktop {
public:
    Desktop() {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("XDG_DATA_HOME", home_.folder().c_str());
        qputenv("XDG_CONFIG_HOME", home_.folder().c_str());
        application_ = std::make_unique<QApplication>(argc_, argv_.data());
        window_ = std::make_unique<editor::MainWindow>();
        window_->resize(1600, 900);
        window_->show();
    }

    editor::Workspace& workspace() { return window_->workspace(); }
    editor::Canvas& canvas() { return workspace().canvas(); }

    void open(const Level& level) {
        workspace().document().addPage(level, {}, &workspace().document().page());
        settle();
    }
    void settle() {
        waitUntil([&] { return workspace().solo().analyzer().upToDate(); });
        QApplication::processEvents();
    }
    static void waitUntil(const std::function<bool()>& done) {
        while (!done()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    static void wait(int milliseconds) {
        QEventLoop loop;
        QTimer::singleShot(milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
        loop.exec();
    }

    void mouse(QEvent::Type type, QPointF pixel, Qt::MouseButton button) {
        QMouseEvent event(type, pixel, pixel, type == QEvent::MouseMove ? Qt::NoButton : button,
                          type == QEvent::MouseButtonRelease ? Qt::NoButton : button, {});
        QApplication::sendEvent(canvas().viewport(), &event);
    }
    void wheel(int turn) {
        const QPointF middle = canvas().sheet().area.center();
        QWheelEvent event(middle, middle, {}, {0, turn}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(canvas().viewport(), &event);
    }

private:
    Scratch home_;
    int argc_ = 1;
    std::string name_ = "foothold-bench";
    std::array<char*, 2> argv_{name_.data(), nullptr};
    std::unique_ptr<QApplication> application_;
    std::unique_ptr<editor::MainWindow> window_;
};

/// Drags a platform to places where it has not been, a step every other frame. Each time is from the mouse event until
/// the window has the edges of the level as it then is.
void dragOne(Desktop& desktop, std::size_t index, std::vector<double>& times) {
    const Level& level = desktop.workspace().document().level();
    const Vec2 grip = boundsOf(level.platforms[index], level.world.deathHeight).centre();
    desktop.canvas().lookAt(grip, 24);
    desktop.mouse(QEvent::MouseButtonPress, desktop.canvas().sheet().at(grip), Qt::LeftButton);
    Desktop::wait(30);
    QPointF pixel;
    for (int step = 1; step <= 10; ++step) {
        const std::uint64_t revision = desktop.workspace().document().page().revision;
        pixel = desktop.canvas().sheet().at(grip + Vec2{0.5 * step, step % 4 < 2 ? 0 : 0.5});
        const double time = millisecondsOf([&] {
            desktop.mouse(QEvent::MouseMove, pixel, Qt::LeftButton);
            Desktop::waitUntil([&] { return desktop.workspace().solo().analyzer().showsLastEdit(); });
        });
        if (desktop.workspace().document().page().revision != revision) times.push_back(time);
        Desktop::wait(std::max(33 - static_cast<int>(time), 1));
    }
    desktop.mouse(QEvent::MouseButtonRelease, pixel, Qt::LeftButton);
}

std::vector<double> dragAbout(Desktop& desktop, std::size_t drags, std::vector<double>& waits) {
    std::vector<double> times;
    const std::size_t count = desktop.workspace().document().level().platforms.size();
    for (std::size_t drag = 1; drag <= drags; ++drag) {
        dragOne(desktop, (count * drag / (drags + 1) + drag % 4) % count, times);
        waits.push_back(millisecondsOf(
            [&] { Desktop::waitUntil([&] { return desktop.workspace().solo().analyzer().current(); }); }));
        desktop.settle();
    }
    return times;
}

void reportDrags(benchmark::State& state, const std::vector<double>& times, std::vector<double> waits) {
    reportSpread(state, times);
    std::ranges::sort(waits);
    state.counters["whole_level_after_ms"] = waits[waits.size() / 2];
}

/// A frame is the event and all the painting that follows from it.
template <class Act>
void timeFrames(int frames, std::vector<double>& times, Act act) {
    for (int frame = 0; frame < frames; ++frame) {
        times.push_back(millisecondsOf([&] {
            act(frame);
            QApplication::processEvents();
            QApplication::processEvents();
        }));
    }
}

/// Zooms from close up out to the limit, panning at each size.
void panAndZoom(benchmark::State& state, Desktop& desktop, editor::OverlayKind overlay, const std::string& name) {
    const Level& level = desktop.workspace().document().level();
    desktop.workspace().document().select({});
    desktop.workspace().solo().setOverlay({overlay});
    const Platform& middle = level.platforms[level.platforms.size() / 2 + 20];
    desktop.canvas().lookAt({middle.x, middle.y}, 48);
    std::vector<double> times;
    const QPointF centre = desktop.canvas().sheet().area.center();
    for (int size = 0; size < 19; ++size) {
        timeFrames(2, times, [&](int) { desktop.wheel(-120); });
        desktop.mouse(QEvent::MouseButtonPress, centre, Qt::MiddleButton);
        timeFrames(8, times, [&](int frame) {
            desktop.mouse(QEvent::MouseMove, centre + QPointF(12 * (4 - std::abs(frame - 3)), 0), Qt::MiddleButton);
        });
        desktop.mouse(QEvent::MouseButtonRelease, centre, Qt::MiddleButton);
    }
    std::ranges::sort(times);
    state.counters[name + "_frame_median_ms"] = times[times.size() / 2];
    state.counters[name + "_frame_p95_ms"] = times[times.size() * 95 / 100];
}

void largeWindow(benchmark::State& state, Layout layout, std::size_t platforms) {
    static std::map<Layout, double> smallest;
    for ([[maybe_unused]] auto pass : state) {
        Desktop desktop;
        state.counters["opening_s"] = millisecondsOf([&] { desktop.open(largeLevel(layout, platforms)); }) / 1000;
        panAndZoom(state, desktop, editor::OverlayKind::Edges, "all_edges");
        panAndZoom(state, desktop, editor::OverlayKind::Route, "route");
        std::vector<double> waits;
        const std::vector<double> times = dragAbout(desktop, layout == Layout::Wide ? 12 : 4, waits);
        reportDrags(state, times, waits);
        const double slow = state.counters["p95_ms"];
        state.counters["times_the_smallest"] = slow / smallest.try_emplace(layout, slow).first->second;
    }
}

void corpusWindow(benchmark::State& state) {
    const std::vector<Labelled> labels = labelsIn(corpusFolder().value() / "mario-ai");
    for ([[maybe_unused]] auto pass : state) {
        Desktop desktop;
        std::vector<double> times;
        std::vector<double> waits;
        for (std::size_t i = 0; i < labels.size(); i += labels.size() / 30) {
            desktop.open(readLevels(labels[i].file).levels.front());
            std::ranges::copy(dragAbout(desktop, 1, waits), std::back_inserter(times));
        }
        reportDrags(state, times, waits);
    }
}

}  // namespace

void registerWindow() {
    if (corpusFolder()) once(benchmark::RegisterBenchmark("window/corpus", corpusWindow));
    for (const Layout layout : {Layout::Wide, Layout::Dense}) {
        for (const std::size_t platforms : {100U, 10'000U}) {
            const std::string name = "window/" + nameOf(layout) + "/" + std::to_string(platforms);
            once(benchmark::RegisterBenchmark(name.c_str(), largeWindow, layout, platforms));
        }
    }
}

}  // namespace foothold::test
