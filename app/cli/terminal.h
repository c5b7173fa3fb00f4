#pragma once

#include "formats/core/blob.h"
#include "formats/core/progress.h"

#include <condition_variable>
#include <future>
#include <mutex>

namespace shoebox::cli {

/// The standard streams, Ctrl+C, and the progress line of a long job.
class Terminal {
public:
    Terminal();
    ~Terminal();
    Q_DISABLE_COPY_MOVE(Terminal)

    /// The first Ctrl+C cancels this, so that a job can clean up; the second ends the program.
    [[nodiscard]] static Progress &progress();

    void print(QByteArrayView output, QByteArrayView messages = {});
    [[nodiscard]] Sink sink();
    /// Whether all output arrived.
    [[nodiscard]] static bool flush();

private:
    void showProgress();
    void clearProgress();

    std::mutex m_mutex;
    std::condition_variable m_wake;
    bool m_finished = false;
    /// Output that ends in mid-line would be wiped by a progress line.
    bool m_lineIsOpen = false;
    qsizetype m_shownWidth = 0;
    /// Last, as it waits for its thread when it goes.
    std::future<void> m_watcher;
};

} // namespace shoebox::cli
