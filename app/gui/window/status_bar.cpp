#include "app/gui/window/status_bar.h"

#include "app/gui/support/widgets.h"
#include "model/inspect/descriptions.h"

#include <QProgressBar>
#include <QToolButton>

namespace shoebox::gui {

using namespace std::chrono_literals;

StatusBar::StatusBar(Session &session)
    : m_session(session)
    , m_summary(new LineLabel)
    , m_busy(new QWidget)
    , m_title(plainLabel())
    , m_bar(new QProgressBar)
{
    auto *cancel = new QToolButton;
    cancel->setText(tr("Cancel"));
    cancel->setObjectName(QStringLiteral("cancel"));
    m_bar->setFixedWidth(160);
    m_bar->setTextVisible(false);
    m_bar->setAccessibleName(tr("Progress"));
    m_busy->setLayout(row({m_title, m_bar, cancel}, 0));
    m_summary->setContentsMargins(4, 0, 0, 0);
    setMinimumHeight(m_busy->sizeHint().height() + 6);
    addWidget(m_summary, 1);
    addPermanentWidget(m_busy);
    m_busy->hide();

    connect(cancel, &QToolButton::clicked, this, [this] {
        if (model::Job *job = runningJob())
            job->cancel();
    });
    connect(&session, &Session::refreshed, this, &StatusBar::showSummary);
    connect(&session, &Session::said, this, [this](const QString &text) { showMessage(text, 6000); });
    connect(&session.selectionModel(), &QItemSelectionModel::currentChanged, this, &QStatusBar::clearMessage);
    m_clock.setInterval(150ms);
    m_clock.callOnTimeout(this, &StatusBar::showProgress);
    for (const model::Job *job : session.visibleJobs())
        connect(job, &model::Job::runningChanged, &m_clock, qOverload<>(&QTimer::start));
}

model::Job *StatusBar::runningJob() const
{
    const auto jobs = m_session.visibleJobs();
    const auto running = std::ranges::find_if(jobs, &model::Job::isRunning);
    return running == jobs.end() ? nullptr : *running;
}

void StatusBar::showSummary()
{
    const model::Selection &selection = m_session.selection();
    QString text;
    if (selection.place.image)
        text = model::summaryOf(*selection.place.image);
    else if (const auto &members = m_session.tree().item(selection.listRow).members)
        text = tr("%n item(s)", nullptr, plural(members->size()));
    if (const std::size_t count = selection.entries().size(); count > 1)
        text += " · " + tr("%n selected", nullptr, plural(count));
    m_summary->setText(text);
}

void StatusBar::showProgress()
{
    constexpr int steps = 1000;
    const model::Job *job = runningJob();
    m_busy->setVisible(job != nullptr);
    if (!job) {
        m_clock.stop();
        return;
    }
    m_title->setText(fontMetrics().elidedText(job->title(), Qt::ElideMiddle, 320));
    const auto fraction = job->fraction();
    m_bar->setMaximum(fraction ? steps : 0);
    m_bar->setValue(qRound(fraction.value_or(0) * steps));
}

} // namespace shoebox::gui
