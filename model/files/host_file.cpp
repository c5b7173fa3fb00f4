#include "model/files/host_file.h"

#include "formats/core/limits.h"
#include "model/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QLockFile>
#include <QSaveFile>

#include <filesystem>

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

/// Not beside the file, where a crash would leave it lying in the user's collection.
QString lockPathFor(const QString &path)
{
    const QFileInfo info(path);
    const QString real = info.exists() ? info.canonicalFilePath() : info.absoluteFilePath();
    return QDir::temp().filePath(QStringLiteral("shoebox-%1.lock").arg(qHash(real, 0), 0, 16));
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

QString absenceOf(const QString &path)
{
    return path.contains(QChar::ReplacementCharacter)
               ? Tr::tr("Its name is not valid UTF-8; rename it to open it.")
               : Tr::tr("There is no such file.");
}

Result<std::vector<HostEntry>> listHostFolder(const QString &path)
{
    // Not QDir, which passes over names that are not UTF-8 without a word.
    namespace fs = std::filesystem;
    std::vector<HostEntry> entries;
    std::error_code error;
    for (fs::directory_iterator child(QFileInfo(path).filesystemFilePath(), error);
         !error && child != fs::end(child); child.increment(error)) {
        std::error_code ignored;
        const std::u8string name = child->path().filename().u8string();
        HostEntry entry{QString::fromUtf8(reinterpret_cast<const char *>(name.data()), std::ssize(name))};
        if (child->is_directory(ignored))
            entry.kind = child->is_symlink(ignored) ? HostEntry::Kind::LinkToFolder : HostEntry::Kind::Folder;
        else if (child->is_regular_file(ignored))
            entry.kind = HostEntry::Kind::File;
        entries.push_back(std::move(entry));
    }
    if (error)
        return fail(
            fill(Tr::tr("This folder cannot be read: %1."), QString::fromLocal8Bit(error.message().c_str())));
    std::ranges::sort(entries, [](const HostEntry &a, const HostEntry &b) {
        const int order = a.name.compare(b.name, Qt::CaseInsensitive);
        return order != 0 ? order < 0 : a.name < b.name;
    });
    return entries;
}

QString pathIn(const QString &folder, const QString &name)
{
    return folder.endsWith(u'/') ? folder + name : folder + u'/' + name;
}

Result<Blob> readHostFile(const QString &path)
{
    // Asked first, because opening a pipe would wait for ever.
    if (const QFileInfo info(path); !info.isFile()) {
        if (!info.exists())
            return fail(absenceOf(path));
        return fail(info.isDir() ? (info.isReadable() ? Tr::tr("This is a folder.")
                                                      : Tr::tr("This folder cannot be read."))
                                 : Tr::tr("This is not a regular file."));
    }
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return fail(fill(Tr::tr("It cannot be opened: %1."), file->errorString()));
    const Blob onDisk(std::move(file));
    if (onDisk.size() > limits::inMemory)
        return onDisk;
    SB_ASSIGN(QByteArray bytes, onDisk.readAll());
    return Blob(std::move(bytes));
}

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
        if (!device.open(QIODevice::WriteOnly))
            return writeFailure(device);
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
