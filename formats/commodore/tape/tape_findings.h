#pragma once

#include "formats/commodore/tape/tape.h"
#include "formats/core/finding.h"

namespace shoebox::commodore::tape {

[[nodiscard]] Findings findingsOf(const Tape &tape);
/// Carries out repairs that findingsOf() offered.
[[nodiscard]] Result<Tape> repaired(const Tape &tape, std::span<const Repair> repairs);

} // namespace shoebox::commodore::tape
