#include "model/startup.h"

#include "formats/built_in.h"
#include "formats/core/english_plurals.h"
#include "model/tr.h"

#include <QDir>

namespace shoebox::model {

Startup startUp()
{
    QCoreApplication::setOrganizationName(QStringLiteral("shoebox"));
    QCoreApplication::setApplicationName(QStringLiteral("shoebox"));
    QCoreApplication::setApplicationVersion(QStringLiteral(SHOEBOX_VERSION));
    static EnglishPlurals plurals;
    QCoreApplication::installTranslator(&plurals);

    Startup startup{builtInRegistry()};
    const QString folders = qEnvironmentVariable("SHOEBOX_PLUGIN_PATH");
    for (const QString &folder : folders.split(QDir::listSeparator(), Qt::SkipEmptyParts))
        startup.messages += startup.registry.loadPluginsFrom(folder);
    return startup;
}

QString versionText(const Registry &registry)
{
    QStringList libraries{QLatin1String("Qt ") + QLatin1String(qVersion())};
    for (const Format *format : registry.formats())
        libraries += format->info().backEnd;
    libraries.removeAll(QString());
    libraries.removeDuplicates();
    return fill(Tr::tr("Shoebox %1, with %2"), QStringLiteral(SHOEBOX_VERSION), libraries.join(u", "));
}

} // namespace shoebox::model
