#pragma once

#include "formats/commodore/geos_file.h"

namespace shoebox::commodore {

/// For a pane: GEOS type, structure, date, class, author and description.
[[nodiscard]] Properties geosFacts(const GeosFile &file);

} // namespace shoebox::commodore
