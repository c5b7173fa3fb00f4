#pragma once

#include "formats/commodore/cbm_file.h"
#include "formats/core/byte_writer.h"
#include "tests/support/viewing.h"

namespace shoebox::test {

/// A file as it comes from a disk.
inline Subject diskFile(commodore::CbmType type, const QByteArray &data, int recordSize = 0)
{
    return {.file = commodore::toFile({.name = "FILE", .type = type, .recordSize = recordSize, .data = data}),
            .bytes = data.left(Subject::limit)};
}

inline QByteArray loadingAt(int address, const QByteArray &bytes)
{
    QByteArray file;
    ByteWriter(file).u16le(address).bytes(bytes);
    return file;
}

inline Subject prgFile(int address, const QByteArray &bytes)
{
    return diskFile(commodore::CbmType::Prg, loadingAt(address, bytes));
}

} // namespace shoebox::test
