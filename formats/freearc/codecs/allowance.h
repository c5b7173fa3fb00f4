#pragma once

#include <QtGlobal>

#include <condition_variable>
#include <functional>
#include <memory>
#include <mutex>

namespace shoebox::freearc {

/// Shares out cores and memory among the tasks of one job. A lone task always runs; others join the largest
/// while together they need no more than a fixed amount, or than three of its kind.
class Allowance {
public:
    /// Gives its share back when it is destroyed.
    using Lease = std::unique_ptr<Allowance, std::function<void(Allowance *)>>;

    [[nodiscard]] static int cores();

    /// Waits for a share. The caller must hold no other.
    [[nodiscard]] Lease take(qint64 memory);
    /// Null if there is no share to spare.
    [[nodiscard]] Lease tryTake(qint64 memory);

private:
    [[nodiscard]] bool admits(qint64 memory) const;
    [[nodiscard]] Lease grant(qint64 memory);

    std::mutex m_mutex;
    std::condition_variable m_returned;
    qint64 m_memory = 0;
    qint64 m_largest = 0;
    int m_tasks = 0;
};

} // namespace shoebox::freearc
