#pragma once

#include "formats/commodore/dos/file_system.h"

#include <span>

/// What users do to files. Each gives the edited disk, and leaves the file system as it was.
namespace shoebox::commodore::disk {

/// `files` have passed admit().
[[nodiscard]] Result<Disk> addFiles(const FileSystem &fileSystem, std::span<const CbmFile> files,
                                    std::optional<EntryId> folder, std::optional<EntryId> before);
[[nodiscard]] Disk removeFiles(const FileSystem &fileSystem, const std::set<EntryId> &ids);
[[nodiscard]] Disk renameFile(const FileSystem &fileSystem, EntryId id, const QByteArray &name);
[[nodiscard]] Result<Disk> reorderFiles(const FileSystem &fileSystem, std::span<const EntryId> order);

/// Blocks that another entry uses too are left to it.
[[nodiscard]] Result<Disk> replaceFile(const FileSystem &fileSystem, EntryId id, const QByteArray &data);
/// To and from REL, side sectors come and go. `recordSize` counts for REL only.
[[nodiscard]] Result<Disk> retypeFile(const FileSystem &fileSystem, EntryId id, CbmType type, int recordSize);

void writeName(Disk &disk, Slot slot, const QByteArray &name);
/// Refuses the byte that would scratch the entry.
[[nodiscard]] Status writeTypeByte(Disk &disk, Slot slot, int typeByte);

} // namespace shoebox::commodore::disk
