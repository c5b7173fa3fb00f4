#include "model/session/draft_keeper.h"

#include <QElapsedTimer>
#include <QUuid>

namespace shoebox::model {
namespace {

constexpr std::chrono::milliseconds shortestPause(250);
constexpr std::chrono::milliseconds pauseAfterFailure(20'000);
/// After a draft that took long to write, the disk rests this many times as long.
constexpr int pauseFactor = 4;

} // namespace

DraftKeeper::DraftKeeper(const Workspace &workspace)
    : m_workspace(workspace)
    , m_job(std::chrono::milliseconds(0))
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(shortestPause);
    m_timer.callOnTimeout(this, &DraftKeeper::write);
    connect(&workspace, &Workspace::changed, this, [this] {
        m_isStale = m_folder || !m_workspace.unsaved().empty();
        schedule();
    });
}

void DraftKeeper::supersede(const std::shared_ptr<DraftFolder> &folder, const Draft &draft)
{
    m_superseded.emplace_back(folder, draft);
    m_isStale = true;
    schedule();
}

void DraftKeeper::finish()
{
    m_timer.stop();
    m_job.abandon();
    m_isStale = false;
    if (m_folder)
        m_folder->clear();
    discardSuperseded(m_superseded.size());
}

void DraftKeeper::schedule()
{
    if (m_isStale && !m_timer.isActive() && !m_job.isRunning())
        m_timer.start();
}

void DraftKeeper::write()
{
    if (!m_folder)
        m_folder = std::make_shared<DraftFolder>(
            pathIn(DraftFolder::home(), QUuid::createUuid().toString(QUuid::Id128)));
    m_isStale = false;
    std::vector<Document> documents;
    for (const DocumentPtr &document : m_workspace.unsaved())
        documents.emplace_back(*document).formerDonors = m_workspace.donorsOf({document});
    QElapsedTimer clock;
    clock.start();

    m_job.start(
        {}, [folder = m_folder, documents](Progress &progress) { return folder->write(documents, progress); },
        [this, clock, covered = m_superseded.size()](const Status &written) {
            if (written) {
                discardSuperseded(covered);
            } else {
                m_isStale = true;
                emit failed(written.error());
            }
            m_timer.setInterval(std::max(written ? shortestPause : pauseAfterFailure,
                                         pauseFactor * std::chrono::milliseconds(clock.elapsed())));
            schedule();
        });
}

void DraftKeeper::discardSuperseded(std::size_t count)
{
    for (const auto &[folder, draft] : std::span(m_superseded).first(count))
        folder->discard(draft);
    m_superseded.erase(m_superseded.begin(), m_superseded.begin() + static_cast<std::ptrdiff_t>(count));
}

} // namespace shoebox::model
