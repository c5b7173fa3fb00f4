#pragma once

#include "formats/amstrad/amsdos.h"

/// What the firmware writes to tape in one go: a sync byte, segments of 256 bytes that each have a CRC, and
/// a trailer, which varies and is not tested. A file is a series of parts, each a header and a data record.
namespace shoebox::amstrad {

enum class Sync : quint8 { Header = 0x2C, Data = 0x16 };

constexpr int tapeNameSize = 16;

[[nodiscard]] QByteArray buildRecord(Sync sync, QByteArrayView data);
/// Up to `length` bytes.
[[nodiscard]] QByteArray recordData(QByteArrayView record, qint64 length);
/// Whether the first `length` bytes are all there, with the right CRCs.
[[nodiscard]] bool isSoundRecord(QByteArrayView record, qint64 length);
/// The record with new data at its start. Only the CRCs of segments that change are made anew.
[[nodiscard]] QByteArray patchedRecord(QByteArrayView record, QByteArrayView data);

struct PartHeader {
    QByteArray name;
    /// From 1.
    int number = 1;
    bool isFirst = true;
    bool isLast = true;
    /// The load address is that of this part.
    LoadInfo load;
    int length = 0;
    int fileLength = 0;
    /// As it was read, with the bytes that are the user's.
    QByteArray original;

    /// Whether a record has the sync byte and the size of a header.
    [[nodiscard]] static bool fits(QByteArrayView record);
    /// Nothing unless it fits and its CRC is right.
    [[nodiscard]] static std::optional<PartHeader> read(QByteArrayView record);
    [[nodiscard]] QByteArray bytes() const;
};

} // namespace shoebox::amstrad
