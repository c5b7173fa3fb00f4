#pragma once

#include "formats/amstrad/disc/disc.h"

/// What a disc loses in a format that records less than Extended DSK does.
namespace shoebox::amstrad {

/// Where a sector cannot be longer than its ID says.
[[nodiscard]] QStringList surplusLosses(const Disc &disc);
/// Where the status registers and the way a track was formatted have no place.
[[nodiscard]] QStringList controllerLosses(const Disc &disc);

} // namespace shoebox::amstrad
