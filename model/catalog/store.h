#pragma once

#include "model/catalog/database.h"
#include "model/catalog/record.h"

/// The catalog's file: its schema, and writing to it.
namespace shoebox::model {

/// In the user's data folder.
[[nodiscard]] QString defaultCatalogPath();

/// Creates it if need be. A database of another program or of a later release is refused, and left alone.
[[nodiscard]] Result<Database> openCatalog(const QString &path);

/// Moves a damaged catalog out of the way. It is kept, in case it never was one. A file that has neither a
/// list of folders nor a database's extension is refused.
[[nodiscard]] Status setCatalogAside(const QString &path);

/// The folders that have been indexed. They are kept beside the database, so that they outlive its damage.
[[nodiscard]] QStringList catalogFolders(const QString &path);
[[nodiscard]] Status setCatalogFolders(const QString &path, const QStringList &folders);

/// What a record is found by. Two marks at the end give every character a trigram that starts with it.
[[nodiscard]] QString searchTextOf(const Record &record);

/// What tells whether a host file has changed.
struct FileState {
    qint64 size = 0;
    qint64 modified = 0;

    bool operator==(const FileState &) const = default;
};

/// Both run inside the caller's transaction. Without a state, the file is read again by each scan.
[[nodiscard]] Status storeFile(Database &database, const QString &path, std::optional<FileState> state,
                               std::span<const Record> records);
[[nodiscard]] Status forgetFile(Database &database, const QString &path);

} // namespace shoebox::model
