#pragma once

#include "model/files/locator.h"

namespace shoebox::model {

/// What the catalog knows of a host image, or of a file somewhere inside one.
struct Record {
    /// From the host file on; empty for that itself.
    QString innerPath;
    QString name;
    QString type;
    /// The id of the format that it lies in.
    QString format;
    qint64 size = 0;
    /// XXH3-128 of the content; empty if that cannot be read.
    QByteArray fileHash;

    // For a file that is a container

    QString ownFormat;
    QString label;
    /// Of a disk's sectors, so that it is the same in every image format.
    QByteArray diskHash;
};

struct HostRecords {
    /// Empty for a file that is no image.
    std::vector<Record> records;
    /// Whether it may read differently next time though the file is the same.
    bool isVolatile = false;
};

/// Reads a host file and all that is nested in it. What cannot be read inside is recorded by name.
[[nodiscard]] Result<HostRecords> readRecords(const Registry &registry, const QString &path,
                                              Progress &progress);

/// The record of just what a PATH names.
[[nodiscard]] Result<Record> recordAt(const Location &location, Progress &progress);

} // namespace shoebox::model
