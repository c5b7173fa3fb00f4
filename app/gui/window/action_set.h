#pragma once

#include "app/gui/session/session.h"

#include <QAction>

namespace shoebox::gui {

/// Why a command cannot be used now, if so.
using Obstacle = std::optional<QString>;

struct ActionSpec {
    const char *id = nullptr;
    QString text;
    std::function<void()> run;
    std::function<Obstacle()> obstacle;
    QKeySequence shortcut;
    const char *icon = nullptr;
};

/// The window's commands. One that is disabled says why in its tool tip and in the status bar.
class ActionSet final : public QObject {
    Q_OBJECT

public:
    explicit ActionSet(Session &session);

    QAction &add(ActionSpec spec);
    [[nodiscard]] QAction *operator[](const char *id) const;
    /// Adds commands to a menu or a tool bar; null stands for a separator.
    void fill(QWidget &target, std::initializer_list<const char *> ids) const;
    void refresh();

private:
    Session &m_session;
    std::vector<std::pair<QAction *, ActionSpec>> m_actions;
};

} // namespace shoebox::gui
