// A header block is 08, a checksum, sector, track, the ID and 0F 0F. The data block after the next sync is
// 07, 256 bytes, a checksum and two filler bytes. Both checksums are an exclusive or. A block whose first
// byte is wrong is still decoded, since that is how errors 20 and 22 are made, and the data may be whole.

#include "formats/commodore/disk/gcr_track.h"

#include "formats/commodore/checksum.h"
#include "formats/core/byte_writer.h"

#include <bit>

namespace shoebox::commodore::disk::gcr {
namespace {

constexpr std::array<quint8, 16> codes{0x0A, 0x0B, 0x12, 0x13, 0x0E, 0x0F, 0x16, 0x17,
                                       0x09, 0x19, 0x1A, 0x1B, 0x0D, 0x1D, 0x1E, 0x15};
constexpr int noNibble = -1;
constexpr auto nibbles = [] {
    std::array<int, 32> table{};
    table.fill(noNibble);
    for (std::size_t nibble = 0; nibble < codes.size(); ++nibble)
        table[codes[nibble]] = static_cast<int>(nibble);
    return table;
}();

constexpr int bitsPerByte = 10;
constexpr int syncBits = 10;
constexpr quint8 headerMark = 0x08;
constexpr quint8 dataMark = 0x07;
/// Without the filler bytes, which the drive ignores.
constexpr int headerBytes = 6;
constexpr int dataBytes = sectorSize + 2;

struct Zone {
    qint64 trackBytes;
    qint64 gapBytes;
};
constexpr std::array<Zone, 4> zones{{{6250, 9}, {6666, 12}, {7142, 17}, {7692, 8}}};

/// The bit after each sync.
std::vector<qint64> blockStarts(QByteArrayView bits)
{
    // The ones at the end of the ring run on into its start.
    qint64 ones = 0;
    for (qsizetype i = bits.size() - 1; i >= 0; --i) {
        ones += std::countr_one(byteAt(bits, i));
        if (byteAt(bits, i) != 0xFF)
            break;
    }
    std::vector<qint64> starts;
    qint64 position = 0;
    for (const char character : bits) {
        if (const auto byte = static_cast<quint8>(character); byte == 0xFF) {
            ones += 8;
        } else {
            if (const int leading = std::countl_one(byte); ones + leading >= syncBits)
                starts.push_back(position + leading);
            ones = std::countr_one(byte);
        }
        position += 8;
    }
    return starts;
}

struct Decoded {
    QByteArray bytes;
    /// No code after the first byte was one that the drive never writes.
    bool clean = true;
};

Decoded decodeAt(QByteArrayView bits, qint64 bit, int count)
{
    Decoded decoded{QByteArray(count, '\0')};
    qint64 next = bit / 8;
    int held = -static_cast<int>(bit % 8);
    quint32 window = 0;
    bool first = true;
    for (char &byte : decoded.bytes) {
        for (; held < bitsPerByte; held += 8) {
            window = window << 8 | byteAt(bits, next);
            next = next + 1 < bits.size() ? next + 1 : 0;
        }
        held -= bitsPerByte;
        const int high = nibbles[window >> (held + 5) & 0x1F];
        const int low = nibbles[window >> held & 0x1F];
        decoded.clean = decoded.clean && (first || (high != noNibble && low != noNibble));
        byte = static_cast<char>(std::max(high, 0) << 4 | std::max(low, 0));
        first = false;
    }
    return decoded;
}

void encodeAt(QByteArray &bits, qint64 bit, QByteArrayView bytes)
{
    char *const ring = bits.data();
    const qint64 ringBits = bits.size() * 8;
    for (const char character : bytes) {
        const auto byte = static_cast<quint8>(character);
        const int code = codes[byte >> 4] << 5 | codes[byte & 0x0F];
        for (int shift = bitsPerByte - 1; shift >= 0; --shift, ++bit) {
            bit %= ringBits;
            const int mask = 0x80 >> bit % 8;
            char &target = ring[bit / 8];
            target = static_cast<char>(code >> shift & 1 ? target | mask : target & ~mask);
        }
    }
}

std::optional<FoundSector> headerAt(QByteArrayView bits, qint64 bit, int track)
{
    const Decoded header = decodeAt(bits, bit, headerBytes);
    ByteReader reader(header.bytes);
    const quint8 mark = reader.u8();
    const bool sound = header.clean && checksumOf(reader.rest()) == 0;
    FoundSector found{.sector = reader.skip(1).u8(), .headerBit = bit};
    if (reader.u8() != track || found.sector >= sectorsOn1541(track) ||
        (mark != headerMark && (mark == dataMark || !sound)))
        return std::nullopt;
    found.id = {reader.u8(), reader.u8()};
    found.error = mark != headerMark ? ReadError::NoHeader
                  : sound            ? ReadError::None
                                     : ReadError::HeaderChecksum;
    return found;
}

void readData(FoundSector &found, QByteArrayView bits, qint64 bit)
{
    const Decoded block = decodeAt(bits, bit, dataBytes);
    const quint8 mark = byteAt(block.bytes, 0);
    if (mark != headerMark && bit != found.headerBit) {
        found.dataBit = bit;
        found.data = block.bytes.mid(1, sectorSize);
    }
    if (found.error != ReadError::None)
        return;
    if (mark != dataMark)
        found.error = ReadError::NoData;
    else if (!block.clean || checksumOf(QByteArrayView(block.bytes).sliced(1)) != 0)
        found.error = ReadError::DataChecksum;
}

QByteArray headerBlock(Link link, HeaderId id, ReadError error)
{
    if (error == ReadError::WrongId)
        id[0] ^= 0xFF;
    QByteArray block;
    ByteWriter(block).u8(0).u8(0).u8(link.sector).u8(link.track).u8(id[0]).u8(id[1]);
    const int checksum = checksumOf(block) ^ (error == ReadError::HeaderChecksum ? 0xFF : 0);
    ByteWriter(block, 0).u8(error == ReadError::NoHeader ? 0 : headerMark).u8(checksum);
    return block;
}

QByteArray dataBlock(QByteArrayView data, ReadError error)
{
    QByteArray block;
    ByteWriter(block)
        .u8(error == ReadError::NoData ? 0 : dataMark)
        .bytes(data)
        .u8(checksumOf(data) ^ (error == ReadError::DataChecksum ? 0xFF : 0));
    return block;
}

} // namespace

const FoundSector *TrackScan::find(int sector) const
{
    const auto found = std::ranges::find(sectors, sector, &FoundSector::sector);
    return found == sectors.end() ? nullptr : &*found;
}

TrackScan scanTrack(QByteArrayView bits, int track)
{
    const std::vector<qint64> starts = blockStarts(bits);
    const bool allSync = !bits.isEmpty() && starts.empty() && bits.count('\xFF') == bits.size();
    TrackScan scan{.hasSync = !starts.empty()};
    for (std::size_t i = 0; i < starts.size(); ++i) {
        auto found = headerAt(bits, starts[i], track);
        if (!found)
            continue;
        // Of two sectors with one number, the drive sooner or later reads the good one.
        const FoundSector *twin = scan.find(found->sector);
        if (twin && twin->error == ReadError::None)
            continue;
        readData(*found, bits, starts[(i + 1) % starts.size()]);
        if (twin && found->error != ReadError::None)
            continue;
        std::erase_if(scan.sectors, [&](const FoundSector &other) { return other.sector == found->sector; });
        scan.sectors.push_back(std::move(*found));
    }
    const auto withData = std::ranges::count_if(
        scan.sectors, [](const FoundSector &found) { return found.dataBit.has_value(); });
    scan.hasOtherData = allSync || std::ssize(starts) > std::ssize(scan.sectors) + withData;
    return scan;
}

int speedOf(int track)
{
    return track <= 17 ? 3 : track <= 24 ? 2 : track <= 30 ? 1 : 0;
}

QByteArray formatTrack(const Disk &disk, int track, HeaderId id)
{
    constexpr qint64 syncBytes = 5;
    constexpr qint64 headerGapBytes = 9;
    const Zone &zone = zones[static_cast<std::size_t>(speedOf(track))];
    QByteArray bits(zone.trackBytes, '\x55');
    qint64 position = 0;
    for (int sector = 0; sector < sectorsOn1541(track); ++sector) {
        const SectorId at = disk.geometry().at({track, sector});
        const ReadError error = disk.error(at);
        const auto put = [&](const QByteArray &block, qint64 gapBytes) {
            if (error != ReadError::NoSync) {
                ByteWriter(bits, position).repeat(syncBytes, 0xFF);
                encodeAt(bits, (position + syncBytes) * 8, block);
            }
            position += syncBytes + block.size() * bitsPerByte / 8 + gapBytes;
        };
        put(headerBlock({track, sector}, id, error) + "\x0F\x0F", headerGapBytes);
        put(dataBlock(disk.sector(at), error) + QByteArray(2, '\0'), zone.gapBytes);
    }
    return bits;
}

void rewriteHeader(QByteArray &bits, qint64 bit, Link link, HeaderId id, ReadError error)
{
    encodeAt(bits, bit, headerBlock(link, id, error));
}

void rewriteData(QByteArray &bits, qint64 bit, QByteArrayView data, ReadError error)
{
    encodeAt(bits, bit, dataBlock(data, error));
}

} // namespace shoebox::commodore::disk::gcr
