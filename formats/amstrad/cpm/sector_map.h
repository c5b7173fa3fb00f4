#pragma once

#include "formats/amstrad/cpm/volume.h"

/// What each sector is to CP/M, for the map and the hex editor.
namespace shoebox::amstrad {

[[nodiscard]] std::vector<SectorUse> sectorUsage(const Volume &volume);
[[nodiscard]] std::vector<SectorId> sectorsOfFile(const Volume &volume, const CpmFile &file);
[[nodiscard]] std::vector<Field> sectorFields(const Volume &volume, SectorId id);

} // namespace shoebox::amstrad
