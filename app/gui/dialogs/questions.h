#pragma once

#include "model/edit/addition.h"
#include "model/files/extraction.h"

class QWidget;

/// The questions that stand between a command and a loss.
namespace shoebox::gui {

/// Asks about what would be lost and about each name clash, and notes the answers. False to give up.
[[nodiscard]] bool askAboutAddition(QWidget *parent, const QString &target, model::Addition &addition);

/// Nothing to give up.
[[nodiscard]] std::optional<model::OnExisting> askAboutExisting(QWidget *parent, const QStringList &paths);

enum class Unsaved { Save, Discard, Cancel };
[[nodiscard]] Unsaved askAboutUnsaved(QWidget *parent, const QStringList &titles);

/// Asks only if there are `donors`: images that no longer have what is about to be discarded.
[[nodiscard]] bool agreesToLoseMovedFiles(QWidget *parent, const QStringList &donors);

enum class Recovery { Recover, Discard, Later };
[[nodiscard]] Recovery askAboutRecovery(QWidget *parent, const QStringList &titles);

} // namespace shoebox::gui
