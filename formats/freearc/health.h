#pragma once

#include "formats/freearc/layout.h"

#include <span>

namespace shoebox::freearc {

/// Verifies the control blocks, their descriptors and the recovery record, and offers repairs. Adds to
/// `findings`, which are those about the files.
[[nodiscard]] Result<Findings> checkStructure(const Layout &layout, Findings findings, bool isWritable,
                                              Progress &progress);

/// Whether one of the repairs is to save the archive as after an edit.
[[nodiscard]] bool asksForRewrite(std::span<const Repair> repairs);

/// The archive after the other repairs that checkStructure() offered. No byte is dropped.
[[nodiscard]] Result<Layout> repaired(Layout layout, std::span<const Repair> repairs, Progress &progress);

} // namespace shoebox::freearc
