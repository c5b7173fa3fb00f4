#include "app/gui/support/tab_order.h"

#include <QApplication>
#include <QWidget>

#include <algorithm>
#include <functional>

namespace shoebox::gui {
namespace {

bool isReadBefore(const QWidget *first, const QWidget *second)
{
    const QRect a = first->geometry();
    const QRect b = second->geometry();
    const bool shareALine = a.top() <= b.bottom() && b.top() <= a.bottom();
    return shareALine && a.left() != b.left() ? a.left() < b.left() : a.top() < b.top();
}

void collectStops(QWidget &widget, QList<QWidget *> &stops)
{
    if (!widget.isVisible() || !widget.isEnabled())
        return;
    const bool takesTab = (widget.focusPolicy() & Qt::TabFocus) != 0 && !widget.focusProxy();
    if (takesTab || &widget == QApplication::focusWidget())
        stops += &widget;
    // By insertion, since sharing a line is not transitive.
    QList<QWidget *> children;
    for (QWidget *child : widget.findChildren<QWidget *>(Qt::FindDirectChildrenOnly)) {
        if (child->isVisible() && !child->isWindow())
            children.insert(
                std::find_if(children.cbegin(), children.cend(), std::bind_front(isReadBefore, child)),
                child);
    }
    for (QWidget *child : children)
        collectStops(*child, stops);
}

} // namespace

bool moveFocus(const QList<QWidget *> &areas, bool forwards)
{
    QList<QWidget *> stops;
    for (QWidget *area : areas)
        collectStops(*area, stops);
    const qsizetype position = stops.indexOf(QApplication::focusWidget());
    if (position < 0)
        return false;
    QWidget *next = stops[(position + (forwards ? 1 : stops.size() - 1)) % stops.size()];
    // Without this, styles draw no focus frame.
    next->window()->setAttribute(Qt::WA_KeyboardFocusChange);
    next->setFocus(forwards ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return true;
}

} // namespace shoebox::gui
