#pragma once

#include "formats/amstrad/disc/disc.h"

/// DSK: a header of 256 bytes, then each track as a header with its sector list, followed by the data in the
/// order of that list. In the standard form all tracks have one size, and so have the sectors of a track. The
/// extended form gives a size to each.
namespace shoebox::amstrad {

enum class DskForm { Standard, Extended };

namespace dsk {

constexpr int headerSize = 256;
constexpr int creatorAt = 0x22;
constexpr int creatorSize = 14;
constexpr int cylindersAt = 0x30;
constexpr int trackSizesAt = 0x34;
constexpr int mostExtendedTracks = headerSize - trackSizesAt;

constexpr int trackNumberAt = 0x10;
constexpr int sectorListAt = 0x18;
constexpr int sectorEntrySize = 8;

[[nodiscard]] constexpr qint64 inWholePages(qint64 size)
{
    return (size + headerSize - 1) / headerSize * headerSize;
}

/// More than 29 sectors overflow the usual 256 bytes.
[[nodiscard]] constexpr qint64 trackHeaderSize(int sectorCount)
{
    return inWholePages(sectorListAt + sectorCount * sectorEntrySize);
}

/// What each sector takes in the standard form. Of 8K, only 6K fit on a track.
[[nodiscard]] constexpr int standardSlotSize(int sizeCode)
{
    return sizeCode == 6 ? 0x1800 : sizeOfCode(sizeCode);
}

} // namespace dsk

/// From the first eight bytes, in any letter case.
[[nodiscard]] std::optional<DskForm> dskFormOf(QByteArrayView head);
[[nodiscard]] Result<DiscImagePtr> parseDsk(const QByteArray &bytes);
[[nodiscard]] Result<WrittenImage> writeDsk(const Disc &disc, DskForm form);

} // namespace shoebox::amstrad
