#pragma once

#include "formats/core/registry.h"

#include <QTemporaryDir>
#include <QTest>

/// What all tests share.
namespace shoebox::test {

const Registry &registry();

/// Ends the test program with the error's message, where a value was needed to go on.
[[noreturn]] void abortWith(const Error &error);

template <class T>
T must(Result<T> result)
{
    if (!result)
        abortWith(result.error());
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

/// The message of a failure, or a text that no message contains.
template <class T>
QString errorOf(const Result<T> &result)
{
    return result ? QStringLiteral("<ok>") : result.error().message;
}

QByteArray randomBytes(qsizetype size, quint32 seed = 1);
QByteArray readFile(const QString &path);
void writeFile(const QString &path, const QByteArray &bytes);

/// A path in the source tree.
QString sourcePath(const QString &relative);
/// A path below ../shared/samples. Start such a test with NEED_SAMPLES().
QString samplePath(const QString &relative = {});
bool haveSamples();

struct ToolRun {
    int status = -1;
    QByteArray output;
    QByteArray errors;
};
/// Runs another program. A missing one gives the status -1: ./bootstrap installs all that tests use.
ToolRun runTool(const QString &program, const QStringList &arguments, const QString &folder = {});

/// `settings` are typed as on the command line.
ContainerPtr create(const QString &formatId, const std::map<QString, QString> &settings = {});
Result<Opened> tryOpen(const QByteArray &bytes, const QString &name = {});
ContainerPtr open(const QByteArray &bytes, const QString &name = {});
QByteArray saved(const ContainerPtr &container);
QByteArray content(const ContainerPtr &container, int entry);
QStringList names(const ContainerPtr &container);
/// The messages of check(), one a line.
QString findingsOf(const ContainerPtr &container);
/// Adds a host file.
Edited add(const ContainerPtr &container, const QString &hostName, const QByteArray &data);

} // namespace shoebox::test

#define NEED_SAMPLES()                                                                                       \
    do {                                                                                                     \
        if (!shoebox::test::haveSamples())                                                                   \
            QSKIP("../shared/samples is absent");                                                            \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString sbText = QString().append(text);                                                       \
        QVERIFY2(sbText.contains(part), qPrintable(sbText));                                                 \
    } while (false)
