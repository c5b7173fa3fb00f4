#pragma once

#include "app/gui/session/session.h"

#include <QWidget>

namespace shoebox::gui {

/// The content of a dock. It follows the session, but only while it can be seen.
class Panel : public QWidget {
    Q_OBJECT

protected:
    explicit Panel(Session &session)
        : m_session(session)
    {
        connect(&session, &Session::refreshed, this, [this] {
            if (isVisible())
                refresh();
        });
    }

    [[nodiscard]] Session &session() const { return m_session; }
    virtual void refresh() = 0;
    void showEvent(QShowEvent *) override { refresh(); }

private:
    Session &m_session;
};

} // namespace shoebox::gui
