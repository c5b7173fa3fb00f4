#pragma once

#include <QByteArrayView>

namespace shoebox::commodore {

/// The exclusive or of all bytes, which guards sectors and tape blocks alike.
[[nodiscard]] inline quint8 checksumOf(QByteArrayView bytes)
{
    quint8 sum = 0;
    for (const char byte : bytes)
        sum ^= static_cast<quint8>(byte);
    return sum;
}

} // namespace shoebox::commodore
