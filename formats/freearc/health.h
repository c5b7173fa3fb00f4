#pragma once

#include "formats/freearc/layout.h"

#include <span>

namespace shoebox::freearc {

/// Verifies the control blocks, their descriptors and the recovery record, and offers repairs.
[[nodiscard]] Result<Findings> checkStructure(const Layout &layout, Progress &progress);

/// The archive after repairs that checkStructure() offered. No byte is dropped.
[[nodiscard]] Result<Layout> repaired(Layout layout, std::span<const Repair> repairs, Progress &progress);

} // namespace shoebox::freearc
