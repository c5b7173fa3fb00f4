#pragma once

#include "formats/amstrad/cpm/editor.h"
#include "formats/core/container.h"

/// What is wrong with a CP/M directory, and how it is put right.
///
/// There is one repair for all faults of a file's entries: to store the file again as it reads now. So no
/// repair changes any content, and blocks that it frees go into a file of their own if they hold data.
namespace shoebox::amstrad {

[[nodiscard]] Findings findFaults(const Volume &volume);
[[nodiscard]] Status repairFaults(const Volume &volume, Editor &editor, std::span<const Repair> repairs);

/// Whether some of a file's content is missing or cannot be trusted.
[[nodiscard]] bool isDamaged(const CpmFile &file);
/// Refuses a file that would lose something by being given new data.
[[nodiscard]] Status checkReplaceable(const CpmFile &file);

} // namespace shoebox::amstrad
