#pragma once

#include "formats/core/progress.h"

#include <QObject>

#include <chrono>
#include <future>
#include <list>

namespace shoebox::model {

/// Runs one piece of work at a time on another thread, and hands its result back on this one.
///
/// Work that ends within the job's patience is finished before start() returns, so that quick things do not
/// flicker through a busy state.
class Job final : public QObject {
    Q_OBJECT

public:
    explicit Job(std::chrono::milliseconds patience, QObject *parent = nullptr);
    ~Job() override;

    /// Abandons earlier work. `work` takes a Progress, and `done` what `work` returns.
    template <class Work, class Done>
    void start(const QString &title, Work work, Done done)
    {
        // `done` never leaves this thread, so it may hold what only this thread may touch.
        const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, Progress &>>>();
        launch(
            title, [work = std::move(work), result](Progress &progress) { result->emplace(work(progress)); },
            [done = std::move(done), result] { done(std::move(**result)); });
    }

    /// Asks the work to stop. Its result still arrives.
    void cancel();
    /// Asks the work to stop, and drops its result.
    void abandon();

    [[nodiscard]] bool isRunning() const { return m_progress != nullptr; }
    [[nodiscard]] const QString &title() const { return m_title; }
    /// From 0 to 1, where the work has said how much there is.
    [[nodiscard]] std::optional<double> fraction() const;

signals:
    /// Only for work that outlasts the patience.
    void runningChanged();

private slots:
    void deliver();

private:
    void launch(const QString &title, std::function<void(Progress &)> work, std::function<void()> done);

    std::chrono::milliseconds m_patience;
    QString m_title;
    std::shared_ptr<Progress> m_progress;
    std::function<void()> m_done;
    std::shared_future<void> m_end;
    /// Abandoned work may take a moment to notice, and must not hold up its successor.
    std::list<std::future<void>> m_threads;
};

} // namespace shoebox::model
