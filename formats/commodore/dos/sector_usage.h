#pragma once

#include "formats/commodore/dos/file_system.h"

namespace shoebox::commodore::disk {

/// One for each sector.
[[nodiscard]] std::vector<SectorUse> sectorUsage(const FileSystem &fileSystem);

} // namespace shoebox::commodore::disk
