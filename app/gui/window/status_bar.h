#pragma once

#include "app/gui/session/session.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace shoebox::gui {

class LineLabel;

/// A line on the image on show, passing messages, and the progress of a long job with its Cancel button.
class StatusBar final : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Session &session);

private:
    void showSummary();
    void showProgress();
    [[nodiscard]] model::Job *runningJob() const;

    Session &m_session;
    LineLabel *m_summary;
    QWidget *m_busy;
    QLabel *m_title;
    QProgressBar *m_bar;
    QTimer m_clock;
};

} // namespace shoebox::gui
