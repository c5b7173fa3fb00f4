#pragma once

#include "formats/core/container.h"
#include "formats/core/path_tree.h"

namespace shoebox {

/// As Recipient, for a member by its position in the archive that was opened.
using OriginRecipient = std::function<Result<Delivery>(std::size_t origin)>;

/// An archive whose members have paths.
///
/// Edits only change the list of members, so they are cheap; the work is done by write(). All edits are
/// offered unless restriction() gives a reason.
class PathArchive : public Container {
public:
    [[nodiscard]] const Listing &listing() const final { return m_tree.listing(); }
    [[nodiscard]] Capabilities capabilities() const override;
    [[nodiscard]] const Charset &charset() const override { return utf8Charset(); }

    [[nodiscard]] Status read(EntryId id, const Sink &sink, Progress &progress) const final;
    [[nodiscard]] Status readMany(std::span<const EntryId> ids, const Recipient &recipient,
                                  Progress &progress) const final;

    [[nodiscard]] Result<Fit> fit(const Arrival &arrival, const Placement &placement) const override;
    [[nodiscard]] Edited add(std::span<const Arrival> arrivals, const Placement &placement) const override;
    [[nodiscard]] Edited remove(std::span<const EntryId> ids) const override;
    [[nodiscard]] Edited rename(EntryId id, const QString &name) const override;
    [[nodiscard]] Edited replace(EntryId id, const Blob &data) const override;

    /// The name, the stored path and the time.
    [[nodiscard]] Properties entryProperties(EntryId id) const override;
    [[nodiscard]] Status save(QIODevice &device, Progress &progress) const final;

protected:
    /// `original` is what `tree` was read from.
    PathArchive(Blob original, PathTree tree);

    [[nodiscard]] const Blob &original() const { return m_original; }
    [[nodiscard]] const PathTree &tree() const { return m_tree; }
    [[nodiscard]] const Members &members() const { return m_tree.members(); }
    /// Null for a folder that is only implied.
    [[nodiscard]] const Member *member(EntryId id) const;
    /// A copy with these members, which save() hands to write().
    [[nodiscard]] Edited withMembers(Members members) const;
    /// A member's pending data, or else its origin's.
    [[nodiscard]] Status readMember(const Member &member, const Sink &sink, Progress &progress) const;

    /// A copy of this archive, over the same original, with another tree.
    [[nodiscard]] virtual Edited withTree(PathTree tree) const = 0;
    /// As read(), for a member of the original that is no folder.
    [[nodiscard]] virtual Status readOriginal(std::size_t origin, const Sink &sink,
                                              Progress &progress) const = 0;
    /// As readMany(). `origins` ascend and do not repeat. By default they are read one by one.
    [[nodiscard]] virtual Status readOriginals(std::span<const std::size_t> origins,
                                               const OriginRecipient &recipient, Progress &progress) const;
    /// Writes members(), in which origins ascend and added members come last. Only called after an edit.
    [[nodiscard]] virtual Status write(QIODevice &device, Progress &progress) const = 0;

private:
    Blob m_original;
    PathTree m_tree;
};

} // namespace shoebox
