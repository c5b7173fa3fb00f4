#pragma once

#include "formats/commodore/dos/file_system.h"
#include "formats/core/finding.h"
#include "formats/core/progress.h"

#include <span>

namespace shoebox::commodore::disk {

/// In the order in which they are carried out.
enum class Mend {
    // These concern one entry.
    Detach,
    EndChain,
    RebuildIndex,
    Close,
    // These concern one directory.
    EndDirectory,
    DetachLoops,
    CountBlocks,
    Allocate,
    Release,
    Recount,
};

/// `target` is an entry or a directory.
[[nodiscard]] QString repairKey(Mend mend, std::size_t target);

/// Fails rather than change what a file reads as.
[[nodiscard]] Result<Disk> repaired(const FileSystem &fileSystem, std::span<const Repair> repairs,
                                    Progress &progress);

} // namespace shoebox::commodore::disk
