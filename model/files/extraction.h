#pragma once

#include "model/files/image.h"

namespace shoebox::model {

enum class OnExisting { Refuse, Replace, KeepBoth, Skip };

struct ExtractOptions {
    OnExisting existing = OnExisting::Refuse;
    /// The id of an exporter; empty for files as they are.
    QString exporter;
    /// Whether entries that are containers become folders of their own entries.
    bool recursive = false;
};

struct Extracted {
    /// What now lies directly in the folder, in the order asked for.
    QStringList paths;
    int fileCount = 0;
    /// A sentence for each entry that is damaged or could not be read.
    QStringList problems;
};

/// The entries of a folder that extracting all of it writes: empty separator lines are left out.
[[nodiscard]] EntryIds worthExtracting(const Image &image, std::optional<EntryId> folder);

/// The host files that extract() would meet.
[[nodiscard]] Result<QStringList> existingTargets(const ImagePtr &image, std::span<const EntryId> ids,
                                                  const QString &folder, const ExtractOptions &options,
                                                  Progress &progress);

/// Writes entries, and all below them, into a host folder, which is created if need be. Nothing is ever
/// written outside it. With OnExisting::Refuse, one existing file means that nothing is written at all.
[[nodiscard]] Result<Extracted> extract(const ImagePtr &image, std::span<const EntryId> ids,
                                        const QString &folder, const ExtractOptions &options,
                                        Progress &progress);

/// Writes files that are at hand into a new, empty folder.
[[nodiscard]] Result<QStringList> writeFiles(std::span<const File> files, const QString &folder);

} // namespace shoebox::model
