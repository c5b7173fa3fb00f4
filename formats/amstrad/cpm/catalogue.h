#pragma once

#include "formats/amstrad/cpm/volume.h"
#include "formats/core/screen.h"

namespace shoebox::amstrad {

/// What CAT prints, but in one column and in the order of the directory. System files and those of other
/// users, which CAT leaves out, are there in cyan.
[[nodiscard]] Screen catalogue(const Volume &volume);

} // namespace shoebox::amstrad
