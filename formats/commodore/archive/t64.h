#pragma once

#include "formats/core/format.h"

namespace shoebox::commodore {

[[nodiscard]] std::unique_ptr<const Format> t64Format();

} // namespace shoebox::commodore
