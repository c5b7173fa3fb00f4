#include "app/cli/output_folder.h"

#include "app/cli/tr.h"
#include "model/files/host_file.h"

#include <QDir>

namespace shoebox::cli {

OutputFolder::OutputFolder(const Registry &registry, const QString &path)
    : m_registry(registry)
{
    m_folders[QStringLiteral(".")].path = QDir::cleanPath(path);
}

Result<QString> OutputFolder::claim(const model::Input &input, const QString &suffix)
{
    const QFileInfo info(QDir::cleanPath(input.path));
    // "game.nfo" must not take the name that "game.d64" beside it deserves.
    const bool keepsExtension =
        m_registry.formatsNamedLike(input.path).empty() || info.completeBaseName().isEmpty();
    return claimIn(QFileInfo(input.relativePath).path(),
                   (keepsExtension ? info.fileName() : info.completeBaseName()) + suffix);
}

Result<QString> OutputFolder::claimIn(const QString &relativeFolder, const QString &name)
{
    const QString key = relativeFolder.isEmpty() ? QStringLiteral(".") : relativeFolder;
    if (!m_folders.contains(key))
        m_folders[key].path = claimIn(QFileInfo(key).path(), QFileInfo(key).fileName());
    Folder &folder = m_folders[key];
    SB_ASSIGN(const QString parent, Result<QString>(folder.path));
    const QString path = model::pathIn(parent, folder.namer.claim(name));
    if (QFileInfo(path).isSymLink())
        return fail(fill(Tr::tr("%1 is in the way: it is a link, which could lead anywhere."), path));
    return path;
}

} // namespace shoebox::cli
