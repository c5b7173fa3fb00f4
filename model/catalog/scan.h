#pragma once

#include "formats/core/registry.h"

namespace shoebox::model {

struct ScanSummary {
    int read = 0;
    int unchanged = 0;
    int removed = 0;
    /// Whether the catalog was damaged, and has been made anew.
    bool rebuilt = false;
    /// A sentence for each file or folder that could not be read.
    QStringList problems;
};

/// Adds folders to a catalog and brings them up to date, on all cores; without any, those that it has. Only
/// files that have changed are read. What a cancelled scan has read is kept, so the next one resumes there.
[[nodiscard]] Result<ScanSummary> updateCatalog(const Registry &registry, const QString &catalogPath,
                                                const QStringList &folders, Progress &progress);

/// Sets a damaged catalog aside, and reads all its folders again.
[[nodiscard]] Result<ScanSummary> rebuildCatalog(const Registry &registry, const QString &catalogPath,
                                                 Progress &progress);

/// Takes a folder and all that was found in it out of a catalog.
[[nodiscard]] Status forgetFolder(const QString &catalogPath, const QString &folder);

} // namespace shoebox::model
