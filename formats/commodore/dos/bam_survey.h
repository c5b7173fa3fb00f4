#pragma once

#include "formats/commodore/dos/file_system.h"

namespace shoebox::commodore::disk {

/// Where the BAM of one directory disagrees with real use, or with itself.
struct BamSurvey {
    /// Without the blocks of unclosed files: the drive writes the BAM when it closes a file.
    std::vector<SectorId> usedButFree;
    /// Allocated and readable, though nothing is known to use them.
    std::vector<SectorId> unowned;
    std::vector<int> miscountedTracks;

    [[nodiscard]] static BamSurvey of(const FileSystem &fileSystem, std::size_t directory);
};

} // namespace shoebox::commodore::disk
