#include "formats/commodore/disk/g64_file.h"

#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore::disk {
namespace {

namespace g64 {
constexpr qint64 halfTracksOffset = 9;
constexpr qint64 longestTrackOffset = 10;
constexpr qint64 tablesOffset = 12;
constexpr qint64 tableEntrySize = 4;
constexpr qint64 lengthSize = 2;
constexpr int usualHalfTracks = 84;
constexpr int usualLongestTrack = 7928;
constexpr quint8 gapByte = 0x55;
} // namespace g64

} // namespace

Result<G64File> G64File::parse(QByteArray bytes)
{
    G64File file(std::move(bytes));
    if (file.m_bytes.size() < file.speedPosition(file.halfTracks()))
        return fail(ErrorKind::Damaged, Tr::tr("The G64 image ends within its table of tracks."));
    return file;
}

G64File G64File::blank()
{
    QByteArray bytes;
    ByteWriter(bytes)
        .bytes(signature)
        .u8(0)
        .u8(g64::usualHalfTracks)
        .u16le(g64::usualLongestTrack)
        .repeat(2 * g64::usualHalfTracks * g64::tableEntrySize, 0);
    return G64File(bytes);
}

int G64File::halfTracks() const
{
    return byteAt(m_bytes, g64::halfTracksOffset);
}

qint64 G64File::offsetOf(int halfTrack) const
{
    const qint64 offset =
        halfTrack < halfTracks()
            ? ByteReader(m_bytes, g64::tablesOffset + halfTrack * g64::tableEntrySize).u32le()
            : 0;
    return offset < speedPosition(halfTracks()) ? 0 : offset;
}

qint64 G64File::speedPosition(int halfTrack) const
{
    return g64::tablesOffset + (halfTracks() + halfTrack) * g64::tableEntrySize;
}

QByteArrayView G64File::bits(int halfTrack) const
{
    if (offsetOf(halfTrack) == 0)
        return {};
    ByteReader reader(m_bytes, offsetOf(halfTrack));
    const qint64 length = reader.u16le();
    return reader.bytes(std::min(length, reader.remaining()));
}

bool G64File::isCutOff(int halfTrack) const
{
    ByteReader reader(m_bytes, offsetOf(halfTrack));
    const qint64 length = reader.u16le();
    return offsetOf(halfTrack) != 0 && !reader.skip(length).ok();
}

quint32 G64File::speed(int halfTrack) const
{
    return ByteReader(m_bytes, speedPosition(halfTrack)).u32le();
}

void G64File::overwrite(int halfTrack, QByteArrayView bits)
{
    ByteWriter(m_bytes, offsetOf(halfTrack) + g64::lengthSize).bytes(bits);
}

Status G64File::store(int halfTrack, const QByteArray &bits, int speed)
{
    if (halfTrack >= halfTracks())
        return fail(ErrorKind::Unsupported,
                    Tr::tr("The image's table of tracks has no place for that track."));
    for (int other = 0; other < halfTracks(); ++other) {
        if (isCutOff(other))
            return fail(ErrorKind::Damaged,
                        Tr::tr("A track cannot be formatted anew in an image that is cut off."));
    }
    if (const qint64 room = this->bits(halfTrack).size(); room >= bits.size()) {
        ByteWriter(m_bytes, offsetOf(halfTrack)).u16le(bits.size()).padded(bits, room, g64::gapByte);
    } else {
        const qint64 longest =
            std::max<qint64>(ByteReader(m_bytes, g64::longestTrackOffset).u16le(), bits.size());
        ByteWriter(m_bytes, g64::longestTrackOffset).u16le(longest);
        ByteWriter(m_bytes, g64::tablesOffset + halfTrack * g64::tableEntrySize).u32le(m_bytes.size());
        ByteWriter(m_bytes).u16le(bits.size()).padded(bits, longest, 0);
    }
    ByteWriter(m_bytes, speedPosition(halfTrack)).u32le(speed);
    return {};
}

} // namespace shoebox::commodore::disk
