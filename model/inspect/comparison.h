#pragma once

#include "model/files/image.h"

namespace shoebox::model {

enum class Change { Added, Removed, Changed };

struct FileDifference {
    Change change = Change::Changed;
    QString name;
    std::optional<EntryId> left;
    std::optional<EntryId> right;
};

struct SectorDifference {
    Change change = Change::Changed;
    SectorAddress address;
    QString label;
    std::optional<SectorId> left;
    std::optional<SectorId> right;
};

struct Comparison {
    std::vector<FileDifference> files;
    std::vector<SectorDifference> sectors;
    /// False unless both are disks of one kind.
    bool sectorsCompared = false;

    [[nodiscard]] bool isEmpty() const { return files.empty() && sectors.empty(); }
};

/// What became of `left` in `right`. Files are paired by name, whatever the two formats are.
[[nodiscard]] Result<Comparison> compare(const Image &left, const Image &right, Progress &progress);

} // namespace shoebox::model
