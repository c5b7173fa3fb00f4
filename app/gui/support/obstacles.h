#pragma once

#include <QString>

#include <optional>

class QAbstractButton;
class QAction;
class QMenu;

/// Whatever is disabled says why: in its tool tip, in the status bar, and to a screen reader.
namespace shoebox::gui {

/// Why a command cannot be used now, if so.
using Obstacle = std::optional<QString>;

[[nodiscard]] Obstacle unless(bool fine, const QString &reason);

void setObstacle(QAction &action, const Obstacle &obstacle);
void setObstacle(QAbstractButton &button, const Obstacle &obstacle);

/// Lets the pointer and the arrow keys rest on a menu's disabled items, which then give their reasons.
void explainObstacles(QMenu &menu);

} // namespace shoebox::gui
