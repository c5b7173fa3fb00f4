#pragma once

#include "formats/core/byte_reader.h"

namespace shoebox {

/// XMODEM fills a file up to a multiple of one of these, with $1A or with zeros.
constexpr qint64 smallestTransferBlock = 128;
constexpr qint64 largestTransferBlock = 1024;

/// `bytes` without what XMODEM, or a stay on a CP/M disk, has put at their end.
[[nodiscard]] inline QByteArrayView withoutTransferPadding(QByteArrayView bytes)
{
    return withoutPadding(bytes, QByteArrayView("\x1A\0", 2));
}

/// True for no bytes.
[[nodiscard]] inline bool isTransferPadding(QByteArrayView bytes)
{
    return withoutTransferPadding(bytes).isEmpty();
}

} // namespace shoebox
