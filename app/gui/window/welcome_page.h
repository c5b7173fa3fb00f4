#pragma once

#include "app/gui/commands/documents.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace shoebox::gui {

/// What the centre offers while nothing is open.
class WelcomePage final : public QWidget {
    Q_OBJECT

public:
    /// Each of `offers` becomes a button.
    WelcomePage(Session &session, Documents &documents, const QList<QAction *> &offers);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void showRecentFiles();

    Session &m_session;
    QLabel *m_recentHeading;
    QListWidget *m_recent;
};

} // namespace shoebox::gui
