#include "model/files/host_file.h"

#include "formats/core/limits.h"
#include "model/tr.h"

#include <QFile>
#include <QFileInfo>

#include <filesystem>

namespace shoebox::model {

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

} // namespace shoebox::model
