#pragma once

#include "tests/support/support.h"

/// What the tests of all archives with folders share.
namespace shoebox::test {

/// Of all entries, in the order of their ids.
inline QStringList pathsOf(const ContainerPtr &archive)
{
    QStringList paths;
    for (const Entry &entry : archive->listing().entries) {
        const QString folder = entry.parent ? paths[static_cast<qsizetype>(*entry.parent)] + '/' : QString();
        paths += folder + entry.name.text();
    }
    return paths;
}

inline EntryId idAt(const ContainerPtr &archive, const QString &path)
{
    const QStringList paths = pathsOf(archive);
    if (!paths.contains(path))
        abortWith({.message = path + " is not among " + paths.join(", ")});
    return static_cast<EntryId>(paths.indexOf(path));
}

inline Result<Blob> contentAt(const ContainerPtr &archive, const QString &path)
{
    Progress progress;
    return archive->content(idAt(archive, path), progress);
}

inline Result<QByteArray> tryRead(const ContainerPtr &archive, const QString &path)
{
    return contentAt(archive, path).and_then(&Blob::readAll);
}

inline QByteArray readAt(const ContainerPtr &archive, const QString &path)
{
    return must(tryRead(archive, path));
}

inline Edited removeAt(const ContainerPtr &archive, const QString &path)
{
    return archive->remove(std::array{idAt(archive, path)});
}

template <class T>
bool failsAs(const Result<T> &result, ErrorKind kind)
{
    return !result && result.error().kind == kind;
}

inline QByteArray flipped(QByteArray bytes, qint64 position, qint64 count = 1)
{
    for (qint64 i = position; i < position + count; ++i)
        bytes[i] = static_cast<char>(bytes[i] ^ 0x55);
    return bytes;
}

inline Sink collectingIn(QByteArray &bytes)
{
    return [&bytes](QByteArrayView piece) {
        bytes += piece;
        return Status();
    };
}

} // namespace shoebox::test
