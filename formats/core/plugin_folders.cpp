#include "formats/core/plugin_folders.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

namespace shoebox {

QStringList pluginFolders()
{
    QStringList named =
        qEnvironmentVariable("SHOEBOX_PLUGIN_PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts);
    if (const QString data = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
        !data.isEmpty())
        named += data + "/shoebox/plugins";
    named += QCoreApplication::applicationDirPath() + "/../lib/shoebox/plugins";

    QStringList folders;
    for (const QString &name : named) {
        const QFileInfo folder(name);
        if (folder.isDir())
            folders += folder.canonicalFilePath();
    }
    folders.removeDuplicates();
    return folders;
}

} // namespace shoebox
