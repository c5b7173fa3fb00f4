#pragma once

#include "formats/core/result.h"

#include <atomic>

namespace shoebox {

/// What a long job and its watcher share. Any thread may call any member.
class Progress {
public:
    /// Adds to the work that lies ahead, usually in bytes.
    void expect(qint64 amount) { m_total += amount; }
    /// Counts work as done. Fails once the job is cancelled; pass that error on.
    [[nodiscard]] Status advance(qint64 amount = 0);

    void cancel() { m_cancelled = true; }
    [[nodiscard]] bool isCancelled() const { return m_cancelled; }
    [[nodiscard]] qint64 done() const { return m_done; }
    [[nodiscard]] qint64 total() const { return m_total; }

private:
    std::atomic<qint64> m_done = 0;
    std::atomic<qint64> m_total = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace shoebox
