#include "formats/freearc/codecs/parallel_chunks.h"

namespace shoebox::freearc {

ParallelChunks::ParallelChunks(Stage &stage)
    : Decoder(stage)
    , m_job(stage.job)
{
}

ParallelChunks::~ParallelChunks()
{
    m_abandoned = true;
}

QByteArrayView ParallelChunks::step()
{
    m_output.clear();
    startChunks();
    if (m_running.empty())
        return finish();

    Outcome outcome = m_running.front().outcome.get();
    m_running.pop_front();
    if (!outcome.status) {
        m_in.setError(outcome.status.error());
        finish();
    }
    m_output = std::move(outcome.bytes);
    return m_output;
}

void ParallelChunks::startChunks()
{
    while (m_waiting || !m_in.atEnd()) {
        if (!m_waiting)
            m_waiting = readChunk();
        if (!m_waiting)
            return;

        // One chunk runs on the share of the solid block itself.
        Allowance::Lease lease;
        if (std::ranges::any_of(m_running, [](const Running &running) { return !running.lease; })) {
            lease = m_job.allowance.tryTake(m_waiting->memory);
            if (!lease)
                return;
        }
        const bool isAlone = m_running.empty() && m_in.atEnd();
        const bool isWorthAThread = !isAlone && m_waiting->work >= 4 * limits::KiB;
        const auto policy =
            isWorthAThread ? std::launch::async | std::launch::deferred : std::launch::deferred;
        m_running.push_back(
            {std::move(lease), std::async(policy, std::move(m_waiting->decode), std::cref(m_abandoned))});
        m_waiting.reset();
    }
}

} // namespace shoebox::freearc
