#include "model/startup.h"

#include "formats/built_in.h"
#include "formats/core/limits.h"
#include "formats/core/plugin_folders.h"
#include "model/tr.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace shoebox::model {

void silenceLocaleWarning()
{
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &context, const QString &message) {
            if (!message.startsWith(u"Detected locale "))
                usual(type, context, message);
        });
}

Startup startUp(const Language &language)
{
#ifdef __GLIBC__
    // glibc would map and unmap each image and each LZMA dictionary anew, and the page faults would cost a
    // batch more than its parsing. These are the limits that its own adjustment stops at.
    mallopt(M_MMAP_THRESHOLD, 32 * limits::MiB);
    mallopt(M_TRIM_THRESHOLD, 64 * limits::MiB);
#endif
    QCoreApplication::setOrganizationName(QStringLiteral("shoebox"));
    QCoreApplication::setApplicationName(QStringLiteral("shoebox"));
    QCoreApplication::setApplicationVersion(QStringLiteral(SHOEBOX_VERSION));
    useLanguage(language);

    Startup startup{builtInRegistry()};
    for (const QString &folder : pluginFolders())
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
