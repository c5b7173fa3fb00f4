#pragma once

#include "formats/commodore/dos/geometry.h"
#include "formats/core/format.h"

namespace shoebox::commodore::disk {

/// D64, D71, D81, D80 or D82.
[[nodiscard]] std::unique_ptr<const Format> dumpFormat(Drive drive);
[[nodiscard]] std::unique_ptr<const Format> x64Format();
[[nodiscard]] std::unique_ptr<const Format> g64Format();
[[nodiscard]] std::unique_ptr<const Format> zipCodeFormat();

} // namespace shoebox::commodore::disk
