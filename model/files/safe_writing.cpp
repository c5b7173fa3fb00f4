#include "model/files/safe_writing.h"

#include "model/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QLockFile>
#include <QSaveFile>

namespace shoebox::model {
namespace {

Status checkTarget(const QString &path, Overwrite overwrite, const Stamps &known)
{
    const QFileInfo target(path);
    if (!target.exists()) {
        if (!target.dir().exists())
            return fail(fill(Tr::tr("The folder %1 does not exist."), printable(target.path())));
        return {};
    }
    const QString name = printable(target.fileName());
    if (!target.isFile())
        return fail(fill(Tr::tr("%1 exists and is not a regular file."), name));
    // The permission bits count for root as well: they are the write-protect tab of an image.
    constexpr auto anyWriter = QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther;
    if (!target.isWritable() || !target.permissions().testAnyFlags(anyWriter))
        return fail(fill(Tr::tr("%1 is read-only."), name));
    if (overwrite == Overwrite::Anything)
        return {};
    const auto stamp =
        std::ranges::find_if(known, [&](const Stamp &s) { return QFileInfo(s.path) == target; });
    if (stamp == known.end())
        return fail(fill(Tr::tr("%1 exists already."), name));
    if (!stamp->isCurrent()) {
        return fail(ErrorKind::ChangedOnDisk,
                    fill(Tr::tr("Another program has changed %1 since it was opened."), name));
    }
    return {};
}

QString realPathOf(const QString &path)
{
    const QFileInfo info(path);
    return info.exists() ? info.canonicalFilePath() : info.absoluteFilePath();
}

/// Not beside the file, where a crash would leave it lying in the user's collection.
QString lockPathFor(const QString &path)
{
    return QDir::temp().filePath(QStringLiteral("shoebox-%1.lock").arg(qHash(realPathOf(path), 0), 0, 16));
}

tl::unexpected<Error> writeFailure(const QSaveFile &file)
{
    return fail(fill(Tr::tr("Writing failed: %1."), file.errorString()));
}

/// A file of a set that has been replaced while others have not.
struct Replaced {
    QString path;
    std::optional<Blob> before;

    void putBack() const
    {
        if (!before) {
            QFile::remove(path);
            return;
        }
        QSaveFile file(path);
        if (file.open(QIODevice::WriteOnly) && before->streamTo(sinkTo(file)))
            file.commit();
    }
};

} // namespace

Result<Stamp> Stamp::take(const QString &path)
{
    SB_ASSIGN(const Blob content, readHostFile(path));
    return Stamp{path, content,
                 content.isInMemory() ? std::nullopt : std::optional(QFileInfo(path).lastModified())};
}

bool Stamp::isCurrent() const
{
    const auto now = take(path);
    if (!now || now->content.size() != content.size() || now->modified != modified)
        return false;
    return modified || now->content.head(content.size()) == content.head(content.size());
}

Status writeHostFiles(const std::vector<HostWrite> &files, Overwrite overwrite, const Stamps &known)
{
    std::vector<std::unique_ptr<QSaveFile>> written;
    for (const HostWrite &file : files) {
        SB_TRY(checkTarget(file.path, overwrite, known));
        QSaveFile &device = *written.emplace_back(std::make_unique<QSaveFile>(file.path));
        if (!device.open(QIODevice::WriteOnly)) {
            if (const QString folder = QFileInfo(realPathOf(file.path)).path();
                !QFileInfo(folder).isWritable())
                return fail(fill(Tr::tr("The folder %1 is read-only."), printable(folder)));
            return writeFailure(device);
        }
        SB_TRY(file.write(device));
        // commit() alone does not notice that its last buffer found the disk full.
        if (!device.flush())
            return writeFailure(device);
    }
    // Writing may have taken long. The lock keeps another Shoebox from slipping in between check and commit.
    QLockFile lock(lockPathFor(files.front().path));
    lock.lock();
    for (const HostWrite &file : files)
        SB_TRY(checkTarget(file.path, overwrite, known));

    std::vector<Replaced> replaced;
    for (const auto &device : written) {
        Replaced undo{device->fileName()};
        if (device != written.back()) {
            if (const auto before = readHostFile(undo.path))
                undo.before = *before;
        }
        if (!device->commit()) {
            std::ranges::for_each(replaced, &Replaced::putBack);
            return writeFailure(*device);
        }
        replaced.push_back(std::move(undo));
    }
    return {};
}

Status writeHostFile(const QString &path, Overwrite overwrite,
                     const std::function<Status(const Sink &)> &produce)
{
    return writeHostFiles({{path, [&](QIODevice &device) { return produce(sinkTo(device)); }}}, overwrite);
}

} // namespace shoebox::model
