#include "app/gui/panes/page.h"

#include "app/gui/support/widgets.h"

namespace shoebox::gui {

Page::Page(Session &session)
    : m_session(session)
    , m_hint(hintLabel())
{
    m_hint->setFocusPolicy(Qt::ClickFocus);
    addWidget(m_hint);
}

void Page::showHint(const QString &text)
{
    m_hint->setText(text);
    setCurrentWidget(m_hint);
    setFocusProxy(m_hint);
}

void Page::showView(QWidget *view)
{
    if (indexOf(view) < 0)
        addWidget(view);
    setCurrentWidget(view);
    setFocusProxy(view);
}

} // namespace shoebox::gui
