#pragma once

#include "formats/freearc/codecs/decoder.h"

#include <deque>
#include <future>

namespace shoebox::freearc {

/// The frame of 4x4 and grzip: decodes independent chunks ahead on other cores, as far as the job's
/// allowance goes, and delivers them in order.
class ParallelChunks : public Decoder {
public:
    explicit ParallelChunks(Stage &stage);
    ~ParallelChunks() override;

protected:
    /// What was decoded, also if an error followed.
    struct Outcome {
        QByteArray bytes;
        Status status;
    };

    struct Chunk {
        qint64 memory = 0;
        /// The bytes that it has to decode.
        qint64 work = 0;
        /// Runs on another thread and may outlive the derived decoder. It should return soon once the flag is
        /// set.
        std::function<Outcome(const std::atomic<bool> &abandoned)> decode;
    };

    /// Called only while input is left. Nothing after an error.
    [[nodiscard]] virtual std::optional<Chunk> readChunk() = 0;
    [[nodiscard]] Job &job() const { return m_job; }

private:
    struct Running {
        Allowance::Lease lease;
        std::future<Outcome> outcome;
    };

    QByteArrayView step() final;
    [[nodiscard]] bool hasBacklog() const final { return m_waiting || !m_running.empty(); }
    void startChunks();

    Job &m_job;
    std::atomic<bool> m_abandoned = false;
    std::optional<Chunk> m_waiting;
    std::deque<Running> m_running;
    QByteArray m_output;
};

} // namespace shoebox::freearc
