#pragma once

#include "formats/commodore/dos/disk.h"

/// One file of a ZipCode set: a load address, in the first part the disk's ID, then one record for each
/// sector of its tracks. A record is the track with a mode in its top bits, the sector, and the data: plain,
/// one byte that fills it, or runs behind a marker byte.
namespace shoebox::commodore::disk::zipcode {

constexpr int mostParts = 5;

/// Parts count from 1. With `number` one past the last, the result is one past the last track.
[[nodiscard]] int firstTrackOf(int number);

struct Record {
    Link link;
    QByteArray data;
    /// Where it lies in the part.
    qint64 offset = 0;
    qint64 size = 0;
};

/// Which part these bytes are, if they start like one.
[[nodiscard]] std::optional<int> partNumberOf(QByteArrayView start);
/// The records, up to the first that is damaged or the last that the part needs.
[[nodiscard]] std::vector<Record> readRecords(QByteArrayView part, int number);

[[nodiscard]] QByteArray packRecord(Link link, QByteArrayView data);
[[nodiscard]] QByteArray packPart(const Disk &disk, int number, const QByteArray &id);

} // namespace shoebox::commodore::disk::zipcode
