#pragma once

#include "formats/core/format.h"

namespace shoebox::commodore {

[[nodiscard]] std::unique_ptr<const Format> crtFormat();

} // namespace shoebox::commodore
