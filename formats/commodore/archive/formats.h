#pragma once

#include "formats/core/format.h"

namespace shoebox::commodore {

[[nodiscard]] std::unique_ptr<const Format> t64Format();
[[nodiscard]] std::unique_ptr<const Format> lynxFormat();
[[nodiscard]] std::unique_ptr<const Format> cpkFormat();
[[nodiscard]] std::unique_ptr<const Format> prgFormat();
[[nodiscard]] std::unique_ptr<const Format> p00Format();
[[nodiscard]] std::unique_ptr<const Format> cvtFormat();

} // namespace shoebox::commodore
