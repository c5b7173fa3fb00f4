#pragma once

#include "formats/commodore/dos/file_system.h"

namespace shoebox::commodore::disk {

/// What the bytes of a sector mean, by ascending offset.
[[nodiscard]] std::vector<Field> sectorFields(const FileSystem &fileSystem, SectorId id);

} // namespace shoebox::commodore::disk
