#pragma once

#include "model/files/image.h"

/// Edits that the window and the command line share, checked before they reach a format.
namespace shoebox::model {

/// Why an image does not allow a kind of edit, if so.
[[nodiscard]] std::optional<QString> obstacleTo(Capability capability, const Image &image);

/// Refuses a name that a neighbour has.
[[nodiscard]] Edited renameEntry(const Image &image, EntryId id, const QString &name);

/// Moves entries of one folder in front of another, or to the end.
[[nodiscard]] Edited moveEntries(const Image &image, std::span<const EntryId> ids,
                                 std::optional<EntryId> before);

enum class SortKey { Name, Type, Size };
/// Sorts entries of one folder among the places that they have; separator lines stay where they are.
[[nodiscard]] Edited sortEntries(const Image &image, std::span<const EntryId> ids, SortKey key);

[[nodiscard]] Edited writeSector(const Image &image, SectorId id, const QByteArray &data);

/// Whether an entry lies in one of these, or is one.
[[nodiscard]] bool isWithin(const Listing &listing, std::optional<EntryId> entry,
                            std::span<const EntryId> ids);

} // namespace shoebox::model
