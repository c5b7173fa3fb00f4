#pragma once

#include "formats/commodore/dos/item.h"

/// The index of a REL file. A side sector lists 120 data blocks, and the six side sectors of its group. The
/// 1581 and 8250 put a super side sector in front, which lists the groups; the other drives have one group.
namespace shoebox::commodore::disk {

namespace side_sector {
constexpr int numberOffset = 0x02;
constexpr int recordSizeOffset = 0x03;
constexpr int groupOffset = 0x04;
constexpr int blocksOffset = 0x10;
/// In place of the number, in a super side sector.
constexpr quint8 superMark = 0xFE;
constexpr int superGroupsOffset = 0x03;
} // namespace side_sector

/// Finds them for an item whose data is traced. A block that is plainly no side sector ends the search.
void traceSideSectors(Item &item, const Disk &disk, ChainWalker &walker, const ChainWalker::Stop &isForeign);

/// Where the index first disagrees with the data chain: a side sector, or the directory sector if one is
/// lacking.
[[nodiscard]] std::optional<SectorId> wrongSideSector(const Item &item, const Disk &disk);

/// Fills the side sectors that an item has been given.
void writeSideSectors(Disk &disk, const Item &item, int recordSize);

} // namespace shoebox::commodore::disk
