#include "model/session/job.h"

namespace shoebox::model {

using namespace std::chrono_literals;

Job::Job(std::chrono::milliseconds patience, QObject *parent)
    : QObject(parent)
    , m_patience(patience)
{
}

Job::~Job()
{
    cancel();
    m_threads.clear(); // waits for each
}

void Job::cancel()
{
    if (m_progress)
        m_progress->cancel();
}

void Job::abandon()
{
    cancel();
    m_done = nullptr;
    if (std::exchange(m_progress, nullptr))
        emit runningChanged();
}

std::optional<double> Job::fraction() const
{
    if (!m_progress || m_progress->total() == 0)
        return std::nullopt;
    return std::min(1.0, static_cast<double>(m_progress->done()) / static_cast<double>(m_progress->total()));
}

void Job::deliver()
{
    if (!m_progress || m_end.wait_for(0s) != std::future_status::ready)
        return;
    m_progress.reset();
    std::exchange(m_done, nullptr)();
    emit runningChanged();
}

void Job::launch(const QString &title, std::function<void(Progress &)> work, std::function<void()> done)
{
    abandon();
    const auto progress = std::make_shared<Progress>();
    std::promise<void> ended;
    m_end = ended.get_future();
    m_threads.remove_if(
        [](const std::future<void> &thread) { return thread.wait_for(0s) == std::future_status::ready; });
    // The standard library's threads, whose hand-overs ThreadSanitizer can follow.
    m_threads.push_back(std::async(
        std::launch::async, [this, work = std::move(work), progress, ended = std::move(ended)]() mutable {
            std::exchange(work, nullptr)(*progress);
            ended.set_value();
            QMetaObject::invokeMethod(this, "deliver", Qt::QueuedConnection);
        }));
    if (m_end.wait_for(m_patience) == std::future_status::ready) {
        done();
        return;
    }
    m_title = title;
    m_progress = progress;
    m_done = std::move(done);
    emit runningChanged();
}

} // namespace shoebox::model
