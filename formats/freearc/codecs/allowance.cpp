#include "formats/freearc/codecs/allowance.h"

#include "formats/core/limits.h"

#include <QThread>

#include <algorithm>

namespace shoebox::freearc {

int Allowance::cores()
{
    static const int count = std::max(QThread::idealThreadCount(), 1);
    return count;
}

Allowance::Lease Allowance::take(qint64 memory)
{
    std::unique_lock lock(m_mutex);
    m_returned.wait(lock, [&] { return admits(memory); });
    return grant(memory);
}

Allowance::Lease Allowance::tryTake(qint64 memory)
{
    const std::scoped_lock lock(m_mutex);
    return admits(memory) ? grant(memory) : nullptr;
}

bool Allowance::admits(qint64 memory) const
{
    const qint64 largest = std::max(m_largest, memory);
    const qint64 budget = largest + std::clamp(3 * largest, 192 * limits::MiB, 2048 * limits::MiB);
    // One task more than there are cores, since one of them is usually waiting for its turn to deliver.
    return m_tasks == 0 || (m_tasks <= cores() && m_memory + memory <= budget);
}

Allowance::Lease Allowance::grant(qint64 memory)
{
    m_memory += memory;
    m_largest = std::max(m_largest, memory);
    ++m_tasks;
    return {this, [memory](Allowance *owner) {
                const std::scoped_lock lock(owner->m_mutex);
                owner->m_memory -= memory;
                --owner->m_tasks;
                owner->m_returned.notify_all();
            }};
}

} // namespace shoebox::freearc
