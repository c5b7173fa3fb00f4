#pragma once

#include "formats/core/format.h"

namespace shoebox::commodore::tape {

[[nodiscard]] std::unique_ptr<const Format> tapFormat();

} // namespace shoebox::commodore::tape
