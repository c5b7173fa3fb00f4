#pragma once

#include "app/gui/session/session.h"

/// File dialogs that start where the last one ended.
namespace shoebox::gui {

struct FileKind {
    QString description;
    QStringList extensions;
};

[[nodiscard]] QStringList chooseImages(Session &session, const QString &title);
[[nodiscard]] QStringList chooseFiles(Session &session, const QString &title);
[[nodiscard]] std::optional<QString> chooseFolder(Session &session, const QString &title);

struct ChosenTarget {
    /// The user has agreed to replace it, if it exists.
    QString path;
    /// The position of the kind that the extension names, or else of the one that was picked.
    std::size_t kind = 0;
};
/// `suggestion` is a path, or a name in the last folder. The first of `kinds` is picked to begin with.
[[nodiscard]] std::optional<ChosenTarget> chooseTarget(Session &session, const QString &title,
                                                       const QString &suggestion,
                                                       const std::vector<FileKind> &kinds);

} // namespace shoebox::gui
