#pragma once

#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/result.h"

namespace shoebox::freearc {

/// The CRC-32 of ZIP; `previous` is that of the bytes before.
[[nodiscard]] quint32 crcOf(QByteArrayView bytes, quint32 previous = 0);

/// A number of 1 to 9 bytes: the one bits at the low end of the first count those that follow. Values that
/// no size or count can have are cut to 2^60, so that a few of them can be added.
[[nodiscard]] qint64 readNumber(ByteReader &reader);
void writeNumber(ByteWriter &writer, qint64 value);

/// Bytes up to a zero.
[[nodiscard]] QByteArray readString(ByteReader &reader);
void writeString(ByteWriter &writer, QByteArrayView text);

/// The error for fields that run past the end of their block, or contradict each other.
[[nodiscard]] tl::unexpected<Error> senselessContent();

} // namespace shoebox::freearc
