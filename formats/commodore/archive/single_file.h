#pragma once

#include "formats/core/format.h"

/// Host files that hold one Commodore file, as containers of one entry.
namespace shoebox::commodore {

[[nodiscard]] std::unique_ptr<const Format> prgFormat();
[[nodiscard]] std::unique_ptr<const Format> p00Format();
[[nodiscard]] std::unique_ptr<const Format> cvtFormat();

} // namespace shoebox::commodore
