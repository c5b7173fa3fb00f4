#pragma once

#include "model/catalog/record.h"

namespace shoebox::model {

enum class Twins { Any, Files, Disks };

/// Each part that is set narrows the search.
struct Query {
    /// Part of a file's or disk's name, in any letter case. No character has a special meaning.
    QString text;
    QString type;
    /// The id of the format that a file lies in, or is.
    QString format;
    /// With a `hash`, the files or disks that have it; without, all that exist more than once, side by side.
    Twins twins = Twins::Any;
    QByteArray hash;
};

struct Found {
    QString hostPath;
    Record record;

    [[nodiscard]] QString path() const { return hostPath + record.innerPath; }
};

struct ResultPage {
    qint64 offset = 0;
    /// Negative for all.
    qint64 limit = -1;
};

/// ErrorKind::Damaged calls for rebuildCatalog().
[[nodiscard]] Result<std::vector<Found>> searchCatalog(const QString &catalogPath, const Query &query,
                                                       ResultPage page = {});

/// The file types that occur.
[[nodiscard]] Result<QStringList> catalogTypes(const QString &catalogPath);

} // namespace shoebox::model
