#pragma once

#include "model/files/extraction.h"

namespace shoebox::model {

/// Where each entry of an extraction goes, decided before anything is written.
struct ExtractionPlan {
    struct Target {
        QString path;
        std::optional<QDateTime> modified;
        /// The data, where an exporter has made it already.
        std::optional<Blob> converted;
        bool replaces = false;
    };
    struct Batch {
        ImagePtr image;
        std::map<EntryId, Target> targets;
    };

    /// Parents first.
    QStringList folders;
    std::vector<Batch> batches;
    QStringList topLevel;
    QStringList existing;
    /// What is wrong with nested containers.
    QStringList problems;
};

[[nodiscard]] Result<ExtractionPlan> planExtraction(const ImagePtr &image, std::span<const EntryId> ids,
                                                    const QString &folder, const ExtractOptions &options,
                                                    Progress &progress);

} // namespace shoebox::model
