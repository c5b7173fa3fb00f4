#pragma once

#include "formats/core/byte_writer.h"

#include <QString>

#include <numeric>

namespace shoebox::test {

inline quint16 lhaCrc(const QByteArray &data)
{
    quint16 crc = 0;
    for (const char byte : data) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = static_cast<quint16>(crc >> 1 ^ ((crc & 1) != 0 ? 0xA001 : 0));
    }
    return crc;
}

/// With a header of level 0. No free program for Debian writes LHA's old methods.
inline QByteArray lhaEntry(const QByteArray &name, const char *method, const QByteArray &packed,
                           const QByteArray &data)
{
    QByteArray header;
    ByteWriter writer(header);
    writer.bytes(method).u32le(packed.size()).u32le(data.size()).u32le(0x144C'0800).u8(0x20).u8(0);
    writer.u8(name.size()).bytes(name).u16le(lhaCrc(data));
    QByteArray entry;
    ByteWriter(entry).u8(header.size()).u8(std::accumulate(header.begin(), header.end(), 0));
    return entry + header + packed;
}

/// One block of -lh5- in which each byte is its own code.
inline QByteArray asLh5(const QByteArray &data)
{
    QString bits;
    const auto put = [&](qsizetype value, int width) {
        bits += QString::number(value, 2).rightJustified(width, '0');
    };
    put(data.size(), 16);
    put(10, 10); // every code has the length 8
    put(256, 9);
    put(0, 8); // no distances
    for (const char byte : data)
        put(static_cast<quint8>(byte), 8);
    QByteArray packed;
    for (qsizetype i = 0; i < bits.size(); i += 8)
        ByteWriter(packed).u8(bits.mid(i, 8).leftJustified(8, '0').toInt(nullptr, 2));
    return packed;
}

} // namespace shoebox::test
