#include "tests/support/support.h"

#include "formats/built_in.h"
#include "formats/core/english_plurals.h"

#include <QDir>
#include <QProcess>
#include <QRandomGenerator>

namespace shoebox::test {
namespace {

void installPlurals()
{
    static EnglishPlurals plurals;
    QCoreApplication::installTranslator(&plurals);
}
Q_COREAPP_STARTUP_FUNCTION(installPlurals)

} // namespace

const Registry &registry()
{
    static const Registry all = builtInRegistry();
    return all;
}

void abortWith(const Error &error)
{
    qFatal("unexpected error: %s", qPrintable(error.message));
}

QByteArray randomBytes(qsizetype size, quint32 seed)
{
    QRandomGenerator random(seed);
    QByteArray bytes(size, Qt::Uninitialized);
    for (char &byte : bytes)
        byte = static_cast<char>(random.generate());
    return bytes;
}

QByteArray readFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        abortWith(Error{.message = file.errorString()}.about(path));
    return file.readAll();
}

void writeFile(const QString &path, const QByteArray &bytes)
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        abortWith(Error{.message = file.errorString()}.about(path));
}

QString sourcePath(const QString &relative)
{
    return QDir::cleanPath(QStringLiteral(SHOEBOX_SOURCE_DIR "/") + relative);
}

QString samplePath(const QString &relative)
{
    return sourcePath("../shared/samples/" + relative);
}

bool haveSamples()
{
    return QFileInfo(samplePath()).isDir();
}

ToolRun runTool(const QString &program, const QStringList &arguments, const QString &folder)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    process.closeWriteChannel();
    if (!process.waitForFinished(300'000) || process.exitStatus() != QProcess::NormalExit)
        return {.errors = (program + ": " + process.errorString()).toUtf8()};
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

ContainerPtr create(const QString &formatId, const std::map<QString, QString> &settings)
{
    const Format *format = registry().format(formatId);
    if (!format)
        abortWith({.message = "no format " + formatId});
    const Properties described = format->createOptions();
    Options options(described);
    for (const auto &[key, typed] : settings)
        options.set(key, must(must(findProperty(described, key)).parse(typed)));
    return must(format->create("test." + format->info().extensions.value(0), options));
}

Result<Opened> tryOpen(const QByteArray &bytes, const QString &name)
{
    Progress progress;
    return registry().open({name, bytes}, progress);
}

ContainerPtr open(const QByteArray &bytes, const QString &name)
{
    return must(tryOpen(bytes, name)).container;
}

QByteArray saved(const ContainerPtr &container)
{
    Progress progress;
    return must(must(container->saved(progress)).readAll());
}

QByteArray content(const ContainerPtr &container, int entry)
{
    Progress progress;
    return must(must(container->content(static_cast<EntryId>(entry), progress)).readAll());
}

QStringList names(const ContainerPtr &container)
{
    QStringList all;
    for (const Entry &entry : container->listing().entries)
        all += entry.name.text();
    return all;
}

QString findingsOf(const ContainerPtr &container)
{
    Progress progress;
    QStringList messages;
    for (const Finding &finding : must(container->check(progress)))
        messages += finding.message;
    return messages.join('\n');
}

Edited add(const ContainerPtr &container, const QString &hostName, const QByteArray &data)
{
    const std::array arrivals{Arrival{.file = {hostName, data}}};
    return container->add(arrivals, {.options = Options(container->addOptions())});
}

} // namespace shoebox::test
