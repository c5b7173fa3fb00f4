#include "model/session/job.h"

#include <future>

namespace shoebox::model {

Job::Job(std::chrono::milliseconds patience, QObject *parent)
    : QObject(parent)
    , m_patience(patience)
{
    // Abandoned work may take a moment to notice, and must not hold up its successor.
    m_pool.setMaxThreadCount(4);
}

Job::~Job()
{
    cancel();
    m_pool.waitForDone();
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

void Job::launch(const QString &title, std::function<void(Progress &)> work, std::function<void()> done)
{
    abandon();
    const auto progress = std::make_shared<Progress>();
    const auto ended = std::make_shared<std::promise<void>>();
    const std::shared_future<void> end = ended->get_future();
    const auto deliverLate = [this, progress, end] {
        if (m_progress != progress)
            return;
        end.wait();
        m_progress.reset();
        std::exchange(m_done, nullptr)();
        emit runningChanged();
    };
    m_pool.start([this, work = std::move(work), progress, ended, deliverLate] {
        work(*progress);
        ended->set_value();
        QMetaObject::invokeMethod(this, deliverLate, Qt::QueuedConnection);
    });
    if (end.wait_for(m_patience) == std::future_status::ready) {
        done();
        return;
    }
    m_title = title;
    m_progress = progress;
    m_done = std::move(done);
    emit runningChanged();
}

} // namespace shoebox::model
