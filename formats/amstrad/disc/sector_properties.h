#pragma once

#include "formats/amstrad/disc/disc.h"

/// What users see of a sector beside its data.
namespace shoebox::amstrad {

[[nodiscard]] Properties propertiesOfSector(const DiscImage &image, SectorId id);
[[nodiscard]] SectorInfo withSetting(SectorInfo sector, const Setting &setting);
/// Weak and short sectors and read errors. Outside files they are mostly copy protection, so this is a note.
[[nodiscard]] Findings findOddSectors(const Disc &disc);

} // namespace shoebox::amstrad
