#pragma once

#include "app/gui/session/session.h"

#include <QStackedWidget>

class QLabel;

namespace shoebox::gui {

/// One tab of a pane. It shows one of its views, or a sentence on why there is nothing to see.
class Page : public QStackedWidget {
    Q_OBJECT

public:
    /// Called while the page is on show, whenever the selection or its content may have changed.
    virtual void present(const model::Selection &selection) = 0;

protected:
    explicit Page(Session &session);

    [[nodiscard]] Session &session() const { return m_session; }
    void showHint(const QString &text);
    void showView(QWidget *view);

private:
    Session &m_session;
    QLabel *m_hint;
};

} // namespace shoebox::gui
