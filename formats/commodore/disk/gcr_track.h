#pragma once

#include "formats/commodore/dos/disk.h"

/// A track as the 1541's head sees it: a ring of bits, high bit first. Ten or more ones are a sync, and a
/// block starts at the next zero. Each four bits of a block are stored as five.
namespace shoebox::commodore::disk::gcr {

/// The ID as sector headers store it: its second byte, then its first.
using HeaderId = std::array<quint8, 2>;

/// A sector whose header was found.
struct FoundSector {
    int sector = 0;
    HeaderId id{};
    /// Never WrongId, which takes the whole disk to tell.
    ReadError error = ReadError::None;
    qint64 headerBit = 0;
    /// Nothing if no block follows the header.
    std::optional<qint64> dataBit;
    QByteArray data;
};

struct TrackScan {
    /// At most one for each number.
    std::vector<FoundSector> sectors;
    bool hasSync = false;
    /// It has syncs that belong to none of `sectors`.
    bool hasOtherData = false;

    /// Null if there is none.
    [[nodiscard]] const FoundSector *find(int sector) const;
};

[[nodiscard]] TrackScan scanTrack(QByteArrayView bits, int track);

/// The speed zone, from 0 to 3.
[[nodiscard]] int speedOf(int track);
/// A track as the drive formats it, with the disk's data and, as far as bits can say them, its errors.
[[nodiscard]] QByteArray formatTrack(const Disk &disk, int track, HeaderId id);

// These overwrite a block where it lies, and nothing around it.
void rewriteHeader(QByteArray &bits, qint64 bit, Link link, HeaderId id, ReadError error);
void rewriteData(QByteArray &bits, qint64 bit, QByteArrayView data, ReadError error);

} // namespace shoebox::commodore::disk::gcr
