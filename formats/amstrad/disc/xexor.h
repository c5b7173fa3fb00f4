#pragma once

#include "formats/amstrad/disc/disc.h"
#include "formats/core/format.h"

/// Xexor ARC: [an AMSDOS header] ["XA" and a drive byte] the first and the last track, then each track as a
/// sector count, that many ID fields, and for each sector a size word and its data. There is no checksum and
/// no end mark. On two sides, track numbers count sides: 80 cylinders are tracks 0 to 159.
namespace shoebox::amstrad {

namespace xexor {

// Of the drive byte.
constexpr quint8 doubleSided = 0x01;
/// WinAPE sets it when the last track is above 41, and ignores it.
constexpr quint8 manyTracks = 0x02;
constexpr quint8 secondHead = 0x04;
constexpr quint8 doubleStepped = 0x08;

/// Three flags and the number of bytes that follow.
struct SizeWord {
    static constexpr quint16 packed = 0x8000;
    static constexpr quint16 deleted = 0x4000;
    static constexpr quint16 present = 0x2000;
    static constexpr quint16 sizeMask = 0x1FFF;
    /// What WinAPE writes for an empty sector.
    static constexpr quint16 usualEmpty = 0x8009;

    quint16 value = 0;

    /// All &E5, and nothing follows, whatever the other bits say.
    [[nodiscard]] bool isEmpty() const { return (value & (deleted | present)) == 0; }
    [[nodiscard]] bool isPacked() const { return (value & packed) != 0; }
    [[nodiscard]] bool isDeleted() const { return (value & deleted) != 0; }
    [[nodiscard]] int size() const { return isEmpty() ? 0 : value & sizeMask; }
};

/// The size word and the bytes for `data` in a sector of `disc`, which has the size and mark of `sector`.
[[nodiscard]] Result<QByteArray> encodeSector(const Disc &disc, SectorId id, const SectorInfo &sector,
                                              const QByteArray &data);

} // namespace xexor

/// The old header has no signature, so this parses the file unless its first bytes rule it out.
[[nodiscard]] Confidence probeXexor(const Blob &data);
[[nodiscard]] Result<DiscImagePtr> parseXexor(const QByteArray &bytes);
/// With a plain "XA" header, the only one that WinAPE loads.
[[nodiscard]] Result<WrittenImage> writeXexor(const Disc &disc);
/// The drive byte of a disc that came from an ARC; otherwise 0.
[[nodiscard]] quint8 driveByteOf(const Disc &disc);

} // namespace shoebox::amstrad
