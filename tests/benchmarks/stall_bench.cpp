// usage: stall-bench list|hex PATH
// Opens a PATH in the real window, moves about in it, and prints the longest time, in milliseconds, for which
// the window's thread did not come back to its events.

#include "app/gui/panes/pane.h"
#include "app/gui/views/hex_view.h"
#include "app/gui/window/main_window.h"
#include "app/gui/window/tree_view.h"
#include "model/startup.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QKeyEvent>

#include <cstdio>

using namespace shoebox;
using namespace shoebox::gui;

namespace {

class StallMeter {
public:
    explicit StallMeter(MainWindow &window)
        : m_window(window)
    {
        m_clock.start();
        m_tick.setTimerType(Qt::PreciseTimer);
        m_tick.callOnTimeout([this] {
            if (const qint64 gap = m_clock.restart(); gap > m_longest) {
                m_longest = gap;
                m_longestStep = m_step;
            }
        });
        m_tick.start(1);
    }

    /// Does something, and lets the window run until its jobs are done.
    void step(const char *name, const std::function<void()> &action, int milliseconds = 30)
    {
        m_step = name;
        action();
        do {
            QEventLoop loop;
            QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
            loop.exec();
        } while (std::ranges::any_of(m_window.session().visibleJobs(), &model::Job::isRunning));
    }

    void press(const char *name, Qt::Key key, int times = 1, Qt::KeyboardModifiers modifiers = {})
    {
        for (int i = 0; i < times; ++i) {
            QKeyEvent event(QEvent::KeyPress, key, modifiers);
            step(name, [&] { QApplication::sendEvent(m_window.focusWidget(), &event); });
        }
    }

    void print() const { std::printf("%lld %s\n", m_longest, m_longestStep); }

private:
    MainWindow &m_window;
    QElapsedTimer m_clock;
    QTimer m_tick;
    qint64 m_longest = 0;
    const char *m_step = "";
    const char *m_longestStep = "";
};

bool browseList(MainWindow &window, StallMeter &meter)
{
    for (int range = 0; range < 2; ++range) {
        meter.press("stepping to a range", Qt::Key_Down);
        meter.press("expanding a range", Qt::Key_Right);
        meter.press("stepping down", Qt::Key_Down, 30);
        meter.press("paging down", Qt::Key_PageDown, 10);
        meter.press("going to the end", Qt::Key_End);
    }
    const bool reachedFiles = window.session().tree().item(window.session().selection().current).isFile();
    for (const char *filter : {"1", "12", "123", ""})
        meter.step("filtering", [&] { window.session().tree().setFilter(filter); });
    return reachedFiles;
}

bool browseBytes(MainWindow &window, StallMeter &meter)
{
    Pane &pane = window.workbench().activePane();
    meter.step("showing the bytes", [&] { pane.showTab(Tab::Hex); });
    auto *view = window.findChild<HexView *>();
    for (int wait = 0; wait < 1000 && view->content().data.size() == 0; ++wait)
        meter.step(
            "reading the bytes", [] {}, 100);
    view->setFocus();
    meter.press("paging down", Qt::Key_PageDown, 30);
    meter.press("going to the end", Qt::Key_End, 1, Qt::ControlModifier);
    meter.press("paging up", Qt::Key_PageUp, 30);
    return view->cursorOffset() > view->content().data.size() / 2;
}

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    const model::Startup startup = model::startUp(model::english());
    MainWindow window(startup.registry);
    window.show();
    StallMeter(window).step(
        "starting", [] {}, 500);

    StallMeter meter(window);
    meter.step(
        "opening", [&] { window.documents().open({QApplication::arguments().at(2)}); }, 300);
    const bool worked =
        QApplication::arguments().at(1) == u"hex" ? browseBytes(window, meter) : browseList(window, meter);
    meter.print();
    return worked ? 0 : 1;
}
