#pragma once

#include "model/session/drafts.h"
#include "model/session/job.h"
#include "model/session/workspace.h"

#include <QTimer>

namespace shoebox::model {

/// Writes drafts of a workspace's modified documents in the background, soon after each change.
class DraftKeeper final : public QObject {
    Q_OBJECT

public:
    explicit DraftKeeper(const Workspace &workspace);

    /// Discards an abandoned draft once the workspace, which has recovered it, is in this keeper's own.
    void supersede(const std::shared_ptr<DraftFolder> &folder, const Draft &draft);
    /// All work is saved or given up. Without this call, the drafts outlast the keeper.
    void finish();

    /// Whether there are changes that no draft has yet.
    [[nodiscard]] bool isBehind() const { return m_isStale || m_job.isRunning(); }

signals:
    void failed(const shoebox::Error &error);

private:
    void schedule();
    void write();
    void discardSuperseded(std::size_t count);

    const Workspace &m_workspace;
    std::shared_ptr<DraftFolder> m_folder;
    std::vector<std::pair<std::shared_ptr<DraftFolder>, Draft>> m_superseded;
    bool m_isStale = false;
    QTimer m_timer;
    Job m_job;
};

} // namespace shoebox::model
