#include "formats/freearc/fields.h"

#include "formats/freearc/tr.h"

#include <zlib.h>

#include <bit>

namespace shoebox::freearc {

quint32 crcOf(QByteArrayView bytes, quint32 previous)
{
    // zlib takes a null pointer as a request for the initial value.
    if (bytes.isEmpty())
        return previous;
    return static_cast<quint32>(crc32_z(previous, reinterpret_cast<const Bytef *>(bytes.data()),
                                        static_cast<z_size_t>(bytes.size())));
}

qint64 readNumber(ByteReader &reader)
{
    const quint8 first = reader.u8();
    const int following = std::countr_one(first);
    if (following == 8)
        return static_cast<qint64>(std::min(reader.u64le(), quint64{1} << 60));
    quint64 value = first;
    for (int i = 1; i <= following; ++i)
        value |= quint64{reader.u8()} << (8 * i);
    return static_cast<qint64>(value >> (following + 1));
}

void writeNumber(ByteWriter &writer, qint64 value)
{
    const auto number = static_cast<quint64>(value);
    const int width = std::max((static_cast<int>(std::bit_width(number)) + 6) / 7, 1);
    if (width > 8) {
        writer.u8(0xFF).u32le(value).u32le(value >> 32);
        return;
    }
    const quint64 tagged = number << width | ((quint64{1} << (width - 1)) - 1);
    for (int i = 0; i < width; ++i)
        writer.u8(static_cast<quint8>(tagged >> (8 * i)));
}

QByteArray readString(ByteReader &reader)
{
    return reader.until('\0').toByteArray();
}

void writeString(ByteWriter &writer, QByteArrayView text)
{
    writer.bytes(text).u8(0);
}

tl::unexpected<Error> senselessContent()
{
    return fail(ErrorKind::Damaged, Tr::tr("Its content makes no sense."));
}

} // namespace shoebox::freearc
