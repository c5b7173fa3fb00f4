#pragma once

#include "formats/core/blob.h"
#include "formats/core/listing.h"

namespace shoebox {

/// A file, folder or link of an archive, as it is stored or is going to be.
struct Member {
    /// With slashes between its parts, and perhaps one at the end.
    Name path;
    /// File, Folder, or Raw for a link or a device.
    EntryKind kind = EntryKind::File;
    qint64 size = 0;
    std::optional<QDateTime> modified;
    /// Its position in the archive that was opened; nothing if it was added since.
    std::optional<std::size_t> origin;
    /// Content that waits to be saved: of an added member, or in place of the origin's.
    std::optional<Blob> data;
    QString type;
    QString detail;
    bool damaged = false;
    /// Backslashes separate parts too, as some DOS programs have it.
    bool dosPath = false;
    bool renamed = false;

    [[nodiscard]] bool isUntouched() const { return origin && !data && !renamed; }
};

using Members = std::vector<Member>;

/// The parts of a member's path that name something, as views of it: no empty part and no ".".
[[nodiscard]] std::vector<QByteArrayView> pathParts(const Member &member);

/// The members of an archive, and the listing that shows them as a tree.
///
/// Folders that paths only imply get an entry too. No entry is named "", "." or "..", whatever is stored.
class PathTree {
public:
    static constexpr std::size_t depthLimit = 256;

    /// `frame` is the listing without its entries. Refuses too many members, and folders nested too deep.
    [[nodiscard]] static Result<PathTree> build(Members members, Listing frame);
    /// The same archive after an edit.
    [[nodiscard]] Result<PathTree> edited(Members members) const;
    /// For Format::open(), before it allocates for a count that a header claims.
    [[nodiscard]] static Status acceptsCount(quint64 count);

    [[nodiscard]] bool isEdited() const { return m_edited; }
    [[nodiscard]] const Members &members() const { return m_members; }
    [[nodiscard]] const Listing &listing() const { return m_listing; }

    /// A position in members(); nothing for a folder that is only implied.
    [[nodiscard]] std::optional<std::size_t> memberOf(EntryId id) const { return m_memberOf.at(indexOf(id)); }
    /// Nothing for a member that stands for the top folder, such as "./".
    [[nodiscard]] std::optional<EntryId> entryOf(std::size_t member) const { return m_entryOf.at(member); }
    /// The positions of the members that are, or lie in, one of these entries.
    [[nodiscard]] std::vector<std::size_t> membersWithin(const std::vector<EntryId> &ids) const;
    /// The names from the top down to and with this entry.
    [[nodiscard]] std::vector<Name> namesTo(std::optional<EntryId> id) const;

private:
    class Builder;

    Members m_members;
    Listing m_frame;
    Listing m_listing;
    std::vector<std::optional<std::size_t>> m_memberOf;
    std::vector<std::optional<EntryId>> m_entryOf;
    bool m_edited = false;
};

} // namespace shoebox
