#pragma once

#include "formats/core/byte_writer.h"

namespace shoebox::test {

constexpr qint64 snapshotHeaderSize = 0x100;

/// With I/O, a REU and one drive. The sizes are in KiB.
inline QByteArray snapshot(qint64 ram = 64, qint64 reu = 128)
{
    QByteArray bytes;
    ByteWriter header(bytes);
    header.padded("CBM\x64", 8, 0).u16be(0x0100).u8('/').u8(0);
    header.u16be(snapshotHeaderSize).u16be(ram).u16be(reu);
    ByteWriter(bytes, 0x26).u8(1).u8(1).u16be(0xE5CD).bytes("\x11\x22\x33\x83\xF6\x37");
    const qint64 drive = snapshotHeaderSize + 0x1000 + (ram + reu) * 1024;
    ByteWriter(bytes, drive).padded("CBM\x15\x41", 0x28, 0).u16be(0xEBFF);
    ByteWriter(bytes, drive + snapshotHeaderSize).repeat(0x800, 'R').repeat(0x200, 'V');
    return bytes;
}

} // namespace shoebox::test
