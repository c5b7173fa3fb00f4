#pragma once

#include "formats/core/container.h"

namespace shoebox::model {

/// A listing as a tree, with a name for each entry that tells it from its neighbours.
class EntryIndex {
public:
    explicit EntryIndex(const Listing &listing);

    /// Of the top level, without a folder.
    [[nodiscard]] const EntryIds &childrenOf(std::optional<EntryId> folder) const;
    /// The entries themselves and all below them, each once, in the listing's order.
    [[nodiscard]] EntryIds withDescendants(std::span<const EntryId> ids) const;
    /// As a part of a PATH: "%2F" for a slash, and "~2" after the second of equal names.
    [[nodiscard]] const QString &pathName(EntryId id) const { return m_pathNames.at(indexOf(id)); }
    /// The path names from the top level down.
    [[nodiscard]] QString path(EntryId id) const;
    [[nodiscard]] int fileCount() const { return m_fileCount; }

private:
    void nameApart(const EntryIds &siblings);

    const Listing &m_listing;
    std::map<std::optional<EntryId>, EntryIds> m_children;
    std::vector<QString> m_pathNames;
    int m_fileCount = 0;
};

} // namespace shoebox::model
