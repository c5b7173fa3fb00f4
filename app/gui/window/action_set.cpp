#include "app/gui/window/action_set.h"

#include "app/gui/support/icons.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>

namespace shoebox::gui {
bool finishTyping()
{
    auto *line = qobject_cast<QLineEdit *>(QApplication::focusWidget());
    if (!line || !line->isModified())
        return false;
    // An item view's editor hands in its text when it loses the focus.
    if (auto *view = qobject_cast<QAbstractItemView *>(line->parentWidget()->parentWidget()))
        view->setFocus();
    else
        emit line->editingFinished();
    line->setModified(false);
    return true;
}

ActionSet::ActionSet(Session &session)
    : m_session(session)
{
    connect(&session, &Session::refreshed, this, &ActionSet::refresh);
    connect(&session.job(), &model::Job::runningChanged, this, &ActionSet::refresh);
    connect(qApp, &QApplication::focusChanged, this, &ActionSet::refresh, Qt::QueuedConnection);
}

QAction &ActionSet::add(ActionSpec spec)
{
    QAction *action = m_session.window()->addAction(spec.text, spec.shortcut);
    action->setObjectName(QLatin1String(spec.id));
    if (spec.icon)
        action->setIcon(icon(spec.icon));
    const auto runIfPossible = [this, run = spec.run, obstacle = spec.obstacle] {
        // Asked again, since a key can arrive before the next refresh.
        if (const Obstacle reason = obstacle ? obstacle() : std::nullopt)
            emit m_session.said(*reason);
        else
            run();
    };
    connect(action, &QAction::triggered, this,
            [this, runIfPossible] { finishTyping() ? m_session.whenIdle(runIfPossible) : runIfPossible(); });
    m_actions.emplace_back(action, std::move(spec));
    return *action;
}

QAction *ActionSet::operator[](const char *id) const
{
    const auto found = std::ranges::find_if(
        m_actions, [id](const auto &known) { return qstrcmp(known.second.id, id) == 0; });
    Q_ASSERT(found != m_actions.end());
    return found->first;
}

void ActionSet::fill(QWidget &target, std::initializer_list<const char *> ids) const
{
    for (const char *id : ids) {
        // A tool bar would make a button of an action that becomes a separator only later.
        QAction *action = id ? (*this)[id] : new QAction(&target);
        action->setSeparator(!id);
        target.addAction(action);
    }
}

void ActionSet::refresh()
{
    for (const auto &[action, spec] : m_actions)
        setObstacle(*action, spec.obstacle ? spec.obstacle() : std::nullopt);
}

void ActionSet::explain(const QKeyEvent &key)
{
    for (const auto &[action, spec] : m_actions) {
        if (!action->isEnabled() && action->shortcuts().contains(key.keyCombination()))
            emit m_session.said(action->statusTip());
    }
}

} // namespace shoebox::gui
