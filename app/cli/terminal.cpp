#include "app/cli/terminal.h"

#include "app/cli/tr.h"

#include <csignal>
#include <cstdio>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

namespace shoebox::cli {
namespace {

constinit Progress jobProgress;

void cancelOnSignal(int signal)
{
    std::signal(signal, SIG_DFL);
    jobProgress.cancel();
}

void put(QByteArrayView bytes, std::FILE *stream)
{
    if (!bytes.isEmpty())
        std::fwrite(bytes.data(), 1, static_cast<std::size_t>(bytes.size()), stream);
}

} // namespace

Terminal::Terminal()
{
#ifdef Q_OS_WIN
    _setmode(fileno(stdout), _O_BINARY);
#endif
    std::signal(SIGINT, cancelOnSignal);
    std::signal(SIGTERM, cancelOnSignal);
    if (isatty(fileno(stderr)) != 0)
        m_watcher = std::async(std::launch::async, [this] { showProgress(); });
}

Terminal::~Terminal()
{
    const std::scoped_lock lock(m_mutex);
    m_finished = true;
    clearProgress();
    m_wake.notify_all();
}

Progress &Terminal::progress()
{
    return jobProgress;
}

void Terminal::print(QByteArrayView output, QByteArrayView messages)
{
    const std::scoped_lock lock(m_mutex);
    clearProgress();
    put(output, stdout);
    if (m_watcher.valid() && !output.isEmpty() && isatty(fileno(stdout)) != 0)
        m_lineIsOpen = !output.endsWith('\n');
    if (!messages.isEmpty()) {
        std::fflush(stdout);
        put(messages, stderr);
    }
}

Sink Terminal::sink()
{
    return [this](QByteArrayView data) -> Status {
        print(data);
        if (std::ferror(stdout) != 0)
            return fail(Tr::tr("The output cannot be written."));
        return {};
    };
}

bool Terminal::flush()
{
    return std::fflush(stdout) == 0 && std::ferror(stdout) == 0;
}

void Terminal::showProgress()
{
    using namespace std::chrono_literals;
    std::unique_lock lock(m_mutex);
    for (auto pause = 700ms; !m_wake.wait_for(lock, pause, [this] { return m_finished; }); pause = 200ms) {
        if (m_lineIsOpen)
            continue;
        const qint64 total = jobProgress.total();
        const QString line = total > 0 ? fill(Tr::tr("%1 % done; Ctrl+C cancels"),
                                              std::min<qint64>(jobProgress.done() * 100 / total, 100))
                                       : Tr::tr("Working; Ctrl+C cancels");
        clearProgress();
        put(line.toUtf8(), stderr);
        m_shownWidth = line.size();
    }
}

void Terminal::clearProgress()
{
    if (m_shownWidth > 0)
        put('\r' + QByteArray(std::exchange(m_shownWidth, 0), ' ') + '\r', stderr);
}

} // namespace shoebox::cli
