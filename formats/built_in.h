#pragma once

#include "formats/core/registry.h"

namespace shoebox {

/// A registry with the families that are linked into the program.
[[nodiscard]] Registry builtInRegistry();

} // namespace shoebox
