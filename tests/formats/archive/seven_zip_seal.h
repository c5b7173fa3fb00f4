#pragma once

#include "formats/archive/streams.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::test {

/// Puts the CRCs right. The header is taken to reach to the end, so that it may grow and shrink.
inline QByteArray resealedSevenZip(QByteArray bytes)
{
    const quint64 offset = ByteReader(bytes, 12).u64le();
    if (bytes.size() < 32 || offset > static_cast<quint64>(bytes.size() - 32))
        return bytes;
    const QByteArray header = bytes.sliced(32 + static_cast<qsizetype>(offset));
    ByteWriter(bytes, 20).u32le(header.size()).u32le(0).u32le(archive::crc32Of(header));
    ByteWriter(bytes, 8).u32le(archive::crc32Of(bytes.sliced(12, 20)));
    return bytes;
}

} // namespace shoebox::test
