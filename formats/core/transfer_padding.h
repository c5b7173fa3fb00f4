#pragma once

#include "formats/core/byte_reader.h"

namespace shoebox {

/// `bytes` without the $1A or $00 that XMODEM, or a stay on a CP/M disk, has put at their end.
[[nodiscard]] inline QByteArrayView withoutTransferPadding(QByteArrayView bytes)
{
    return withoutPadding(bytes, QByteArrayView("\x1A\0", 2));
}

} // namespace shoebox
