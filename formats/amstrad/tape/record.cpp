#include "formats/amstrad/tape/record.h"

#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::amstrad {
namespace {

constexpr int segmentSize = 256;
constexpr int segmentStride = segmentSize + 2;

constexpr int partHeaderSize = 64;
constexpr int partNumberAt = 16;
constexpr int lastPartAt = 17;
constexpr int partLengthAt = 19;
constexpr int firstPartAt = 23;
constexpr int fileLengthAt = 24;

/// CRC-16 with the polynomial &1021, highest bit first, from &FFFF and inverted. Qt's has the bits reversed.
quint16 segmentCrc(QByteArrayView segment)
{
    static constexpr auto table = [] {
        std::array<quint16, 256> crcs{};
        for (unsigned byte = 0; byte < crcs.size(); ++byte) {
            unsigned crc = byte << 8;
            for (int bit = 0; bit < 8; ++bit)
                crc = (crc << 1) ^ ((crc & 0x8000) != 0 ? 0x1021 : 0);
            crcs[byte] = static_cast<quint16>(crc);
        }
        return crcs;
    }();
    quint16 crc = 0xFFFF;
    for (const char byte : segment)
        crc = static_cast<quint16>(crc << 8 ^ table[crc >> 8 ^ static_cast<quint8>(byte)]);
    return static_cast<quint16>(~crc);
}

/// Keeps the value that a flag has, unless the flag changes.
void writePartFlag(QByteArray &header, int offset, bool on)
{
    if ((byteAt(header, offset) != 0) != on)
        ByteWriter(header, offset).u8(on ? 0xFF : 0);
}

} // namespace

QByteArray buildRecord(Sync sync, QByteArrayView data)
{
    QByteArray record;
    ByteWriter out(record);
    out.u8(static_cast<quint8>(sync));
    do {
        const QByteArrayView part = data.first(std::min<qsizetype>(data.size(), segmentSize));
        out.padded(part, segmentSize, 0);
        out.u16be(segmentCrc(QByteArrayView(record).last(segmentSize)));
        data = data.sliced(part.size());
    } while (!data.isEmpty());
    out.repeat(4, 0xFF);
    return record;
}

QByteArray recordData(QByteArrayView record, qint64 length)
{
    QByteArray data;
    for (ByteReader in(record, 1); data.size() < length && !in.atEnd(); in.skip(2))
        data += in.bytes(std::min<qint64>(in.remaining(), segmentSize));
    return data.left(length);
}

bool isSoundRecord(QByteArrayView record, qint64 length)
{
    ByteReader in(record, 1);
    for (qint64 done = 0; done < length; done += segmentSize) {
        const quint16 crc = segmentCrc(in.bytes(segmentSize));
        if (in.u16be() != crc || !in.ok())
            return false;
    }
    return true;
}

QByteArray patchedRecord(QByteArrayView record, QByteArrayView data)
{
    QByteArray patched = record.toByteArray();
    for (qint64 at = 1; !data.isEmpty(); at += segmentStride) {
        const QByteArrayView part = data.first(std::min<qsizetype>(data.size(), segmentSize));
        if (QByteArray segment = patched.mid(at, segmentSize); !segment.startsWith(part)) {
            ByteWriter(segment, 0).bytes(part);
            ByteWriter(patched, at).bytes(segment).u16be(segmentCrc(segment));
        }
        data = data.sliced(part.size());
    }
    return patched;
}

bool PartHeader::fits(QByteArrayView record)
{
    return byteAt(record, 0) == static_cast<quint8>(Sync::Header) && record.size() > segmentStride &&
           record.size() <= 2 * segmentStride;
}

std::optional<PartHeader> PartHeader::read(QByteArrayView record)
{
    if (!fits(record) || !isSoundRecord(record, partHeaderSize))
        return std::nullopt;
    const QByteArray bytes = recordData(record, partHeaderSize);
    return PartHeader{withoutPadding(bytes.first(tapeNameSize), QByteArrayView("\0", 1)).toByteArray(),
                      byteAt(bytes, partNumberAt),
                      byteAt(bytes, firstPartAt) != 0,
                      byteAt(bytes, lastPartAt) != 0,
                      LoadInfo::read(bytes),
                      ByteReader(bytes, partLengthAt).u16le(),
                      ByteReader(bytes, fileLengthAt).u16le(),
                      bytes};
}

QByteArray PartHeader::bytes() const
{
    QByteArray header = original.leftJustified(partHeaderSize, '\0');
    ByteWriter(header, 0).padded(name, tapeNameSize, 0).u8(number);
    writePartFlag(header, lastPartAt, isLast);
    writePartFlag(header, firstPartAt, isFirst);
    load.write(header);
    ByteWriter(header, partLengthAt).u16le(length);
    ByteWriter(header, fileLengthAt).u16le(fileLength);
    return header;
}

} // namespace shoebox::amstrad
