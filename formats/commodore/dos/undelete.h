#pragma once

#include "formats/commodore/dos/file_system.h"
#include "formats/core/container.h"

namespace shoebox::commodore::disk {

/// The scratched entries in directory order, then the chains that no entry names.
[[nodiscard]] std::vector<Remnant> findRemnants(const FileSystem &fileSystem);

/// `positions` are in findRemnants(). What survives only in part becomes a shorter, sound file.
[[nodiscard]] Result<Disk> restoreRemnants(const FileSystem &fileSystem,
                                           std::span<const std::size_t> positions);

} // namespace shoebox::commodore::disk
