#include "model/catalog/store.h"

#include "model/files/host_names.h"
#include "model/tr.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QStandardPaths>

namespace shoebox::model {
namespace {

constexpr qint64 applicationId = 0x53484F45; // "SHOE"
constexpr qint64 schemaVersion = 1;

// Names repeat a great deal in collections, so each is stored and indexed once. The full-text table is kept
// up by hand: a trigger would make FTS5 flush after every row. by_name has what searches filter on, so that
// records that fail a filter are never read.
constexpr const char *schema = R"(
    BEGIN IMMEDIATE;
    CREATE TABLE IF NOT EXISTS files (id INTEGER PRIMARY KEY, path TEXT NOT NULL UNIQUE, size, modified);
    CREATE TABLE IF NOT EXISTS names (id INTEGER PRIMARY KEY, text TEXT NOT NULL UNIQUE);
    CREATE VIRTUAL TABLE IF NOT EXISTS trigrams
        USING fts5(text, content = '', columnsize = 0, tokenize = 'trigram case_sensitive 1');
    CREATE VIRTUAL TABLE IF NOT EXISTS vocabulary USING fts5vocab(trigrams, row);
    CREATE TABLE IF NOT EXISTS records (
        id INTEGER PRIMARY KEY, file INTEGER, name_id INTEGER, inner_path TEXT, name TEXT, type TEXT,
        format TEXT, size, file_hash, own_format TEXT, label TEXT, disk_hash);
    CREATE INDEX IF NOT EXISTS by_file ON records (file);
    CREATE INDEX IF NOT EXISTS by_name ON records (name_id, type, format, own_format);
    CREATE INDEX IF NOT EXISTS by_type ON records (type);
    CREATE INDEX IF NOT EXISTS by_format ON records (format);
    CREATE INDEX IF NOT EXISTS by_own_format ON records (own_format) WHERE own_format <> '';
    CREATE INDEX IF NOT EXISTS by_file_hash ON records (file_hash);
    CREATE INDEX IF NOT EXISTS by_disk_hash ON records (disk_hash) WHERE disk_hash IS NOT NULL;
)";

QString folderListPath(const QString &catalogPath)
{
    return catalogPath + QLatin1String(".folders");
}

Result<qint64> nameId(Database &database, const QString &text)
{
    SB_ASSIGN(const qint64 known, database.number("SELECT id FROM names WHERE text = ?", {text}));
    if (known != 0)
        return known;
    SB_TRY(database.run("INSERT INTO names (text) VALUES (?)", {text}));
    const qint64 id = database.lastRowId();
    SB_TRY(database.run("INSERT INTO trigrams (rowid, text) VALUES (?, ?)", {id, text}));
    return id;
}

} // namespace

QString defaultCatalogPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           QLatin1String("/shoebox/catalog.sqlite");
}

Result<Database> openCatalog(const QString &path)
{
    QDir().mkpath(QFileInfo(path).path());
    // An absolute path, since SQLite gives names such as ":memory:" a meaning.
    SB_ASSIGN(Database database, Database::open(QFileInfo(path).absoluteFilePath()));
    SB_ASSIGN(const qint64 tables, database.number("SELECT count(*) FROM sqlite_master"));
    if (tables == 0) {
        SB_TRY(database.execute("PRAGMA journal_mode = WAL"));
        const QByteArray marks = "PRAGMA application_id = " + QByteArray::number(applicationId) +
                                 "; PRAGMA user_version = " + QByteArray::number(schemaVersion) + "; COMMIT";
        SB_TRY(database.execute((schema + marks).constData()));
    }
    SB_ASSIGN(const qint64 application, database.number("PRAGMA application_id"));
    SB_ASSIGN(const qint64 version, database.number("PRAGMA user_version"));
    if (application != applicationId)
        return fail(Tr::tr("This is a database of another program, not a catalog."));
    if (version > schemaVersion)
        return fail(Tr::tr("This catalog was made by a later release of Shoebox."));
    SB_TRY(database.execute("PRAGMA synchronous = NORMAL; PRAGMA cache_size = -65536"));
    return database;
}

Status setCatalogAside(const QString &path)
{
    const bool isCatalog = QFileInfo::exists(folderListPath(path)) ||
                           QStringList{"db", "sqlite", "sqlite3"}.contains(QFileInfo(path).suffix());
    if (!isCatalog)
        return fail(Tr::tr("This file is no catalog, and is left alone."));
    QString aside = path + QLatin1String(".damaged");
    for (int number = 2; QFileInfo::exists(aside); ++number)
        aside = numberedHostName(path + QLatin1String(".damaged"), number);
    if (!QFile::rename(path, aside))
        return fail(Tr::tr("The catalog is damaged, and cannot be moved out of the way."));
    for (const char *companion : {"-wal", "-shm"})
        QFile::remove(path + QLatin1String(companion));
    return {};
}

QStringList catalogFolders(const QString &path)
{
    const QByteArray json =
        readHostFile(folderListPath(path)).and_then(&Blob::readAll).value_or(QByteArray());
    return QJsonDocument::fromJson(json).toVariant().toStringList();
}

Status setCatalogFolders(const QString &path, const QStringList &folders)
{
    return writeHostFile(folderListPath(path), Overwrite::Anything, [&](const Sink &sink) {
        return sink(QJsonDocument(QJsonArray::fromStringList(folders)).toJson());
    });
}

QString searchTextOf(const Record &record)
{
    return (record.label.isEmpty() ? record.name : record.name + u'\n' + record.label).toCaseFolded() +
           "\n\n";
}

Status storeFile(Database &database, const QString &path, std::optional<FileState> state,
                 std::span<const Record> records)
{
    SB_TRY(forgetFile(database, path));
    const FileState stored = state.value_or(FileState{-1, -1});
    SB_TRY(database.run("INSERT INTO files (path, size, modified) VALUES (?, ?, ?)",
                        {path, stored.size, stored.modified}));
    const qint64 file = database.lastRowId();
    for (const Record &record : records) {
        SB_ASSIGN(const qint64 name, nameId(database, searchTextOf(record)));
        SB_TRY(database.run("INSERT INTO records VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                            {file, name, record.innerPath, record.name, record.type.toUpper(), record.format,
                             record.size, record.fileHash, record.ownFormat, record.label, record.diskHash}));
    }
    return {};
}

Status forgetFile(Database &database, const QString &path)
{
    SB_ASSIGN(const qint64 file, database.number("SELECT id FROM files WHERE path = ?", {path}));
    if (file == 0)
        return {};
    std::map<qint64, QString> orphans;
    SB_TRY(
        database.run("SELECT n.id, n.text FROM records r JOIN names n ON n.id = r.name_id WHERE r.file = ?1 "
                     "AND NOT EXISTS (SELECT 1 FROM records o WHERE o.name_id = n.id AND o.file <> ?1)",
                     {file}, [&](const Database::Row &row) { orphans[row.number(0)] = row.text(1); }));
    for (const auto &[id, text] : orphans) {
        SB_TRY(
            database.run("INSERT INTO trigrams (trigrams, rowid, text) VALUES ('delete', ?, ?)", {id, text}));
        SB_TRY(database.run("DELETE FROM names WHERE id = ?", {id}));
    }
    SB_TRY(database.run("DELETE FROM records WHERE file = ?", {file}));
    return database.run("DELETE FROM files WHERE id = ?", {file});
}

} // namespace shoebox::model
