#include "formats/archive/gzip_header.h"

#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"

namespace shoebox::archive {
namespace {

constexpr quint8 gzipText = 1 << 0;
constexpr quint8 gzipHeaderCrc = 1 << 1;
constexpr quint8 gzipExtra = 1 << 2;
constexpr quint8 gzipName = 1 << 3;
constexpr quint8 gzipComment = 1 << 4;

} // namespace

std::optional<GzipHeader> GzipHeader::read(const Blob &data)
{
    const QByteArray head = data.head(128 * limits::KiB);
    ByteReader reader(head);
    if (!reader.accept(gzipMagic))
        return std::nullopt;
    const quint8 flags = reader.u8();
    GzipHeader header{(flags & gzipText) != 0, reader.u32le(), reader.u8(), reader.u8()};
    if ((flags & gzipExtra) != 0)
        header.extra = reader.bytes(reader.u16le()).toByteArray();
    if ((flags & gzipName) != 0)
        header.name = reader.until('\0').toByteArray();
    if ((flags & gzipComment) != 0)
        header.comment = reader.until('\0').toByteArray();
    if ((flags & gzipHeaderCrc) != 0)
        reader.skip(2);
    header.size = reader.position();
    return reader.ok() ? std::optional(header) : std::nullopt;
}

QByteArray GzipHeader::bytes() const
{
    const int flags = (isText ? gzipText : 0) | (extra.isEmpty() ? 0 : gzipExtra) |
                      (name.isEmpty() ? 0 : gzipName) | (comment.isEmpty() ? 0 : gzipComment);
    QByteArray all;
    ByteWriter writer(all);
    writer.bytes(gzipMagic).u8(flags).u32le(modified).u8(effort).u8(system);
    if (!extra.isEmpty())
        writer.u16le(extra.size()).bytes(extra);
    for (const QByteArray &text : {name, comment}) {
        if (!text.isEmpty())
            writer.bytes(text).u8(0);
    }
    return all;
}

} // namespace shoebox::archive
