#include "model/catalog/scan.h"

#include "formats/core/limits.h"
#include "model/catalog/store.h"
#include "model/files/batch.h"
#include "model/tr.h"

#include <QDir>
#include <QElapsedTimer>

namespace shoebox::model {
namespace {

QString absoluteFolder(const QString &folder)
{
    return QDir::cleanPath(QFileInfo(folder).absoluteFilePath());
}

Result<QHash<QString, FileState>> filesBelow(Database &database, const QString &folder)
{
    // '0' is the character after '/'.
    const QString stem = folder.endsWith(u'/') ? folder.chopped(1) : folder;
    QHash<QString, FileState> files;
    SB_TRY(database.run("SELECT path, size, modified FROM files WHERE path > ? AND path < ?",
                        {stem + u'/', stem + u'0'}, [&](const Database::Row &row) {
                            files.insert(row.text(0), {row.number(1), row.number(2)});
                        }));
    return files;
}

class Scan {
public:
    Scan(const Registry &registry, Database &database, Progress &progress)
        : m_registry(registry)
        , m_database(database)
        , m_progress(progress)
    {
    }

    Result<ScanSummary> run(const QStringList &folders)
    {
        SB_TRY(m_database.execute("BEGIN IMMEDIATE"));
        m_sinceCommit.start();
        for (const QString &folder : folders)
            SB_TRY(survey(folder));
        m_progress.expect(std::ssize(m_changed) * fileWeight);

        auto next = m_changed.cbegin();
        runInOrder([&]() -> Task {
            if (next == m_changed.cend() || m_progress.isCancelled() || m_hasFailed)
                return {};
            return [this, file = *next++]() -> Report {
                return [this, file, host = readRecords(m_registry, file.first, m_progress)] {
                    m_written = m_written.and_then([&] { return write(file.first, file.second, host); });
                    m_hasFailed = !m_written;
                };
            };
        });
        SB_TRY(m_written);
        SB_TRY(m_database.execute("COMMIT"));
        SB_TRY(m_progress.advance());
        return m_summary;
    }

private:
    /// Far more than the bytes that reading one file counts, so that progress goes by files.
    static constexpr qint64 fileWeight = 256 * limits::MiB;

    Status survey(const QString &folder)
    {
        // A folder that is away, as on a drive that is unplugged, keeps its place in the catalog.
        if (!QFileInfo(folder).isDir()) {
            m_summary.problems += fill(Tr::tr("%1: There is no such folder."), printable(folder));
            return {};
        }
        SB_ASSIGN(auto known, filesBelow(m_database, folder));
        InputWalk walk({folder});
        while (const auto input = walk.next()) {
            SB_TRY(m_progress.advance());
            const QFileInfo info(input->path);
            const FileState state{info.size(), info.lastModified().toMSecsSinceEpoch()};
            if (known.take(input->path) == state)
                ++m_summary.unchanged;
            else
                m_changed.insert_or_assign(input->path, state);
        }
        for (const QString &gone : known.keys())
            SB_TRY(forgetFile(m_database, gone));
        m_summary.removed += static_cast<int>(known.size());
        return {};
    }

    Status write(const QString &path, FileState state, const Result<HostRecords> &host)
    {
        constexpr qint64 commitMilliseconds = 1000;
        if (!host && host.error().kind == ErrorKind::Cancelled)
            return {};
        if (!host)
            m_summary.problems += host.error().about(printable(path)).message;
        // Bad content stays bad, but a file that could not be read may be readable next time.
        const bool isSettled = host ? !host->isVolatile : host.error().kind != ErrorKind::Failed;
        SB_TRY(storeFile(m_database, path, isSettled ? std::optional(state) : std::nullopt,
                         host ? std::span(host->records) : std::span<const Record>()));
        ++m_summary.read;
        std::ignore = m_progress.advance(fileWeight);
        if (!m_sinceCommit.hasExpired(commitMilliseconds))
            return {};
        SB_TRY(m_database.execute("COMMIT; BEGIN IMMEDIATE"));
        m_sinceCommit.start();
        return {};
    }

    const Registry &m_registry;
    Database &m_database;
    Progress &m_progress;
    std::map<QString, FileState> m_changed;
    QElapsedTimer m_sinceCommit;
    ScanSummary m_summary;
    Status m_written;
    std::atomic<bool> m_hasFailed = false;
};

Result<ScanSummary> scanFolders(const Registry &registry, const QString &catalogPath,
                                const QStringList &added, Progress &progress)
{
    SB_ASSIGN(Database database, openCatalog(catalogPath));
    QStringList folders = catalogFolders(catalogPath) + added;
    folders.removeDuplicates();
    if (folders != catalogFolders(catalogPath))
        SB_TRY(setCatalogFolders(catalogPath, folders));
    SB_ASSIGN(const qint64 hasFiles, database.number("SELECT 1 FROM files LIMIT 1"));
    return Scan(registry, database, progress).run(added.isEmpty() || hasFiles == 0 ? folders : added);
}

Result<ScanSummary> scanAnew(const Registry &registry, const QString &catalogPath, const QStringList &added,
                             Progress &progress)
{
    SB_TRY(setCatalogAside(catalogPath));
    SB_ASSIGN(ScanSummary summary, scanFolders(registry, catalogPath, added, progress));
    summary.rebuilt = true;
    return summary;
}

} // namespace

Result<ScanSummary> updateCatalog(const Registry &registry, const QString &catalogPath,
                                  const QStringList &folders, Progress &progress)
{
    QStringList added;
    std::ranges::transform(folders, std::back_inserter(added), absoluteFolder);
    const auto summary = scanFolders(registry, catalogPath, added, progress);
    if (!summary && summary.error().kind == ErrorKind::Damaged)
        return scanAnew(registry, catalogPath, added, progress);
    return summary;
}

Result<ScanSummary> rebuildCatalog(const Registry &registry, const QString &catalogPath, Progress &progress)
{
    return scanAnew(registry, catalogPath, {}, progress);
}

Status forgetFolder(const QString &catalogPath, const QString &folder)
{
    SB_ASSIGN(Database database, openCatalog(catalogPath));
    QStringList folders = catalogFolders(catalogPath);
    if (folders.removeAll(absoluteFolder(folder)) == 0)
        return fail(fill(Tr::tr("%1 is not one of the catalog's folders."), printable(folder)));
    SB_TRY(database.execute("BEGIN IMMEDIATE"));
    SB_ASSIGN(const auto files, filesBelow(database, absoluteFolder(folder)));
    for (const QString &path : files.keys()) {
        if (std::ranges::none_of(folders, [&](const QString &kept) { return path.startsWith(kept + u'/'); }))
            SB_TRY(forgetFile(database, path));
    }
    SB_TRY(database.execute("COMMIT"));
    return setCatalogFolders(catalogPath, folders);
}

} // namespace shoebox::model
