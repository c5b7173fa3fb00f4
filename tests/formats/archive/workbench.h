#pragma once

#include "tests/formats/path_archives.h"

#include <QTemporaryDir>

namespace shoebox::test {

/// A temporary folder in which other programs make and inspect archives.
class Workbench {
public:
    /// What a shell script prints. The test ends if the script fails.
    QByteArray run(const QString &script) const
    {
        const ToolRun done = runTool("sh", {"-ec", script}, m_folder.path());
        if (done.status != 0)
            abortWith(Error{.message = QString::fromUtf8(done.errors + done.output)}.about(script));
        return done.output;
    }

    [[nodiscard]] QStringList lines(const QString &script) const
    {
        return QString::fromUtf8(run(script)).split('\n', Qt::SkipEmptyParts);
    }

    void put(const QString &name, const QByteArray &bytes) const
    {
        writeFile(m_folder.filePath(name), bytes);
    }
    [[nodiscard]] QByteArray get(const QString &name) const { return readFile(m_folder.filePath(name)); }
    [[nodiscard]] ContainerPtr open(const QString &name) const { return test::open(get(name), name); }

private:
    QTemporaryDir m_folder;
};

/// Data that compresses to about a half.
inline QByteArray textOf(qsizetype size, quint32 seed = 1)
{
    return randomBytes(size / 2, seed).toHex();
}

/// Opens, checks and edits cut and mutated copies. False if a member reads as sound, yet with other content
/// than any that the sound archive has.
inline bool survivesDamage(const QByteArray &sound, const QString &name, bool hasChecksums = true)
{
    const ContainerPtr original = open(sound, name);
    QByteArrayList contents{{}};
    for (int i = 0; i < std::ssize(original->listing().entries); ++i)
        contents += content(original, i);

    constexpr qsizetype tries = 60;
    for (qsizetype i = 0; i < 2 * tries; ++i) {
        const qsizetype offset = (i * 7919 + sound.size() * i / tries) % sound.size();
        const auto opened = tryOpen(i < tries ? sound.first(offset) : flipped(sound, offset), name);
        if (!opened || opened->format->info().medium != Medium::Archive)
            continue;
        const ContainerPtr &archive = opened->container;
        Progress progress;
        must(archive->check(progress));
        for (std::size_t entry = 0; hasChecksums && entry < archive->listing().entries.size(); ++entry) {
            const auto data = archive->content(static_cast<EntryId>(entry), progress);
            if (data && !archive->listing().entries[entry].damaged &&
                !contents.contains(must(data->readAll())))
                return false;
        }
        if (const Edited edited = archive->listing().entries.empty() ? archive : archive->rename({}, "other"))
            static_cast<void>((*edited)->saved(progress));
    }
    return true;
}

} // namespace shoebox::test
