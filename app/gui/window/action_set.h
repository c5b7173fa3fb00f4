#pragma once

#include "app/gui/session/session.h"
#include "app/gui/support/obstacles.h"

#include <QAction>

class QKeyEvent;

namespace shoebox::gui {

/// A command applies to what the user sees, and that includes a value that is still being typed. If there was
/// one, the command must wait until the session is idle.
[[nodiscard]] bool finishTyping();

struct ActionSpec {
    const char *id = nullptr;
    QString text;
    std::function<void()> run;
    std::function<Obstacle()> obstacle;
    QKeySequence shortcut;
    const char *icon = nullptr;
};

/// The window's commands.
class ActionSet final : public QObject {
    Q_OBJECT

public:
    explicit ActionSet(Session &session);

    QAction &add(ActionSpec spec);
    [[nodiscard]] QAction *operator[](const char *id) const;
    /// Adds commands to a menu or a tool bar; null stands for a separator.
    void fill(QWidget &target, std::initializer_list<const char *> ids) const;
    void refresh();
    /// If the key is that of a disabled command, says why nothing happens.
    void explain(const QKeyEvent &key);

private:
    Session &m_session;
    std::vector<std::pair<QAction *, ActionSpec>> m_actions;
};

} // namespace shoebox::gui
