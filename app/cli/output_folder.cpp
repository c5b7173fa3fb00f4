#include "app/cli/output_folder.h"

#include <QDir>

namespace shoebox::cli {

OutputFolder::OutputFolder(const Registry &registry, QString path)
    : m_registry(registry)
    , m_path(std::move(path))
{
}

QString OutputFolder::claim(const model::Input &input, const QString &suffix)
{
    const QFileInfo info(QDir::cleanPath(input.path));
    // "game.nfo" must not take the name that "game.d64" beside it deserves.
    const bool keepsExtension =
        m_registry.formatsNamedLike(input.path).empty() || info.completeBaseName().isEmpty();
    const QString stem = keepsExtension ? info.fileName() : info.completeBaseName();
    const QString folder = QDir::cleanPath(m_path + u'/' + QFileInfo(input.relativePath).path());
    return folder + u'/' + m_namers[folder].claim(stem + suffix);
}

} // namespace shoebox::cli
