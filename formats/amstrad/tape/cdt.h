#pragma once

#include "formats/core/format.h"

namespace shoebox::amstrad {

[[nodiscard]] std::unique_ptr<const Format> cdtFormat();

} // namespace shoebox::amstrad
