#pragma once

#include "model/files/image.h"

/// Images and their parts, in words.
namespace shoebox::model {

/// Allocated, though no entry owns it.
[[nodiscard]] bool isInNoFile(const SectorUse &use);

/// One line on an image: "D64, 35 tracks · 3 files · 612 blocks free".
[[nodiscard]] QString summaryOf(const Image &image);
/// One line on a sector: "17/10 · “INTRO”".
[[nodiscard]] QString describeSector(const Image &image, SectorId id);

/// A line for each entry, with its size, its type and its name as a PATH takes it.
[[nodiscard]] QString plainListing(const Image &image, std::span<const EntryId> ids);

} // namespace shoebox::model
