#include "model/files/batch.h"

#include "model/files/host_file.h"

#include <QFileInfo>
#include <QThread>

#include <condition_variable>
#include <future>
#include <map>
#include <mutex>

namespace shoebox::model {
namespace {

class OrderedRun {
public:
    explicit OrderedRun(const std::function<Task()> &nextTask)
        : m_nextTask(nextTask)
    {
    }

    /// `onSecondTask` lets the caller start helpers only once there is work for them.
    void work(const std::function<void()> &onSecondTask = {})
    {
        std::unique_lock lock(m_mutex);
        if (onSecondTask) {
            m_ahead = m_nextTask();
            m_exhausted = !m_ahead;
        }
        while (true) {
            m_room.wait(lock, [this] { return m_exhausted || m_started - m_reported < mostWaiting; });
            if (m_exhausted)
                return;
            const std::size_t number = m_started++;
            const Task task = std::exchange(m_ahead, m_nextTask());
            m_exhausted = !m_ahead;
            if (number == 0 && !m_exhausted)
                onSecondTask();
            lock.unlock();
            Report report = task();
            lock.lock();
            m_finished.emplace(number, std::move(report));
            reportWhatIsDue(lock);
        }
    }

private:
    static constexpr std::size_t mostWaiting = 64;

    void reportWhatIsDue(std::unique_lock<std::mutex> &lock)
    {
        // While a report runs, it is out of the map and m_reported still names it, so no other can start.
        while (auto due = m_finished.extract(m_reported)) {
            lock.unlock();
            due.mapped()();
            lock.lock();
            ++m_reported;
            m_room.notify_all();
        }
    }

    const std::function<Task()> &m_nextTask;
    std::mutex m_mutex;
    std::condition_variable m_room;
    Task m_ahead;
    std::map<std::size_t, Report> m_finished;
    std::size_t m_started = 0;
    std::size_t m_reported = 0;
    bool m_exhausted = false;
};

} // namespace

InputWalk::InputWalk(const QStringList &paths)
    : m_named(paths)
{
}

std::optional<Input> InputWalk::next()
{
    while (!m_pending.empty() || m_nextNamed < m_named.size()) {
        if (m_pending.empty()) {
            const QString &path = m_named.at(m_nextNamed++);
            m_pending.push_back({{path}, QFileInfo(path).isDir()});
        }
        Pending top = std::move(m_pending.back());
        m_pending.pop_back();
        // A folder that cannot be read is passed on, so that it gets its message.
        if (!top.isFolder || !unfold(top.input))
            return std::move(top.input);
    }
    return std::nullopt;
}

bool InputWalk::unfold(const Input &folder)
{
    const auto children = listHostFolder(folder.path);
    if (!children)
        return false;
    const QString prefix = folder.relativePath.isEmpty() ? QString() : folder.relativePath + u'/';
    std::for_each(children->rbegin(), children->rend(), [&](const HostEntry &child) {
        const bool isFolder = child.kind == HostEntry::Kind::Folder;
        if (!child.isHidden() && (isFolder || child.kind == HostEntry::Kind::File))
            m_pending.push_back({{pathIn(folder.path, child.name), prefix + child.name}, isFolder});
    });
    return true;
}

void runInOrder(const std::function<Task()> &nextTask)
{
    OrderedRun run(nextTask);
    // Each waits for its thread when it goes. Apple's library has no std::jthread.
    std::vector<std::future<void>> helpers;
    run.work([&] {
        for (int i = 1; i < QThread::idealThreadCount(); ++i)
            helpers.push_back(std::async(std::launch::async, [&run] { run.work(); }));
    });
}

} // namespace shoebox::model
