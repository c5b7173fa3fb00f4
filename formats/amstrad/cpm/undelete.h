#pragma once

#include "formats/amstrad/cpm/editor.h"
#include "formats/core/container.h"

/// Deleting a file overwrites the user number in its entries and nothing else, so it comes back in user 0.
namespace shoebox::amstrad {

[[nodiscard]] std::vector<Remnant> findRemnants(const Volume &volume);
[[nodiscard]] Status restoreRemnants(const Volume &volume, Editor &editor,
                                     std::span<const std::size_t> positions);

} // namespace shoebox::amstrad
