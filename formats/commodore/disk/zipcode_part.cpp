#include "formats/commodore/disk/zipcode_part.h"

#include "formats/core/byte_writer.h"

#include <set>

namespace shoebox::commodore::disk::zipcode {
namespace {

constexpr quint16 addressWithId = 0x03FE;
constexpr quint16 addressWithoutId = 0x0400;
constexpr quint8 trackBits = 0x3F;
constexpr quint8 plainMode = 0x00;
constexpr quint8 fillMode = 0x40;
constexpr quint8 runMode = 0x80;
constexpr qsizetype shortestRun = 4;

bool skipPartHeader(ByteReader &reader)
{
    const quint16 address = reader.u16le();
    if (address == addressWithId)
        reader.skip(2);
    return address == addressWithId || address == addressWithoutId;
}

QByteArray unpackRuns(ByteReader &reader)
{
    const int length = reader.u8();
    const quint8 marker = reader.u8();
    ByteReader packed(reader.bytes(length));
    QByteArray data;
    while (!packed.atEnd()) {
        const quint8 byte = packed.u8();
        const int count = byte == marker ? packed.u8() : 1;
        data.append(count, static_cast<char>(byte == marker ? packed.u8() : byte));
    }
    return packed.ok() ? data : QByteArray();
}

std::optional<Record> readRecord(ByteReader &reader)
{
    Record record{.offset = reader.position()};
    const quint8 first = reader.u8();
    record.link = {first & trackBits, reader.u8()};
    const int mode = first & ~trackBits;
    if (mode == plainMode)
        record.data = reader.bytes(sectorSize).toByteArray();
    else if (mode == fillMode)
        record.data = QByteArray(sectorSize, static_cast<char>(reader.u8()));
    else if (mode == runMode)
        record.data = unpackRuns(reader);
    record.size = reader.position() - record.offset;
    if (!reader.ok() || record.data.size() != sectorSize)
        return std::nullopt;
    return record;
}

/// Nothing if every value occurs in the data, so that none can be the marker.
std::optional<QByteArray> packRuns(QByteArrayView data)
{
    int marker = 0;
    while (marker <= 0xFF && data.contains(static_cast<char>(marker)))
        ++marker;
    if (marker > 0xFF)
        return std::nullopt;
    QByteArray packed(1, static_cast<char>(marker));
    while (!data.isEmpty()) {
        const qsizetype run =
            std::find_if(data.begin(), data.end(), [&](char byte) { return byte != data.front(); }) -
            data.begin();
        if (run >= shortestRun)
            ByteWriter(packed).u8(marker).u8(run).u8(data.front());
        else
            packed.append(data.first(run));
        data = data.sliced(run);
    }
    return packed;
}

} // namespace

int firstTrackOf(int number)
{
    return std::array{1, 9, 17, 26, 36, 41}.at(static_cast<std::size_t>(number - 1));
}

std::optional<int> partNumberOf(QByteArrayView start)
{
    ByteReader reader(start);
    const auto record = skipPartHeader(reader) ? readRecord(reader) : std::nullopt;
    for (int number = 1; record && number <= mostParts; ++number) {
        if (record->link.track == firstTrackOf(number) &&
            record->link.sector < sectorsOn1541(record->link.track))
            return number;
    }
    return std::nullopt;
}

std::vector<Record> readRecords(QByteArrayView part, int number)
{
    const int first = firstTrackOf(number);
    const int end = firstTrackOf(number + 1);
    std::size_t needed = 0;
    for (int track = first; track < end; ++track)
        needed += static_cast<std::size_t>(sectorsOn1541(track));

    std::vector<Record> records;
    std::set<std::pair<int, int>> seen;
    ByteReader reader(part);
    for (bool sound = skipPartHeader(reader); sound && records.size() < needed;) {
        auto record = readRecord(reader);
        const Link link = record ? record->link : Link();
        sound = link.track >= first && link.track < end && link.sector < sectorsOn1541(link.track) &&
                seen.emplace(link.track, link.sector).second;
        if (record && sound)
            records.push_back(std::move(*record));
    }
    return records;
}

QByteArray packRecord(Link link, QByteArrayView data)
{
    QByteArray record;
    ByteWriter writer(record);
    if (data.count(data.front()) == data.size())
        writer.u8(link.track | fillMode).u8(link.sector).u8(data.front());
    else if (const auto runs = packRuns(data); runs && runs->size() + 1 < sectorSize)
        writer.u8(link.track | runMode).u8(link.sector).u8(runs->size() - 1).bytes(*runs);
    else
        writer.u8(link.track | plainMode).u8(link.sector).bytes(data);
    return record;
}

QByteArray packPart(const Disk &disk, int number, const QByteArray &id)
{
    QByteArray part;
    if (number == 1)
        ByteWriter(part).u16le(addressWithId).bytes(id);
    else
        ByteWriter(part).u16le(addressWithoutId);
    for (int track = firstTrackOf(number); track < firstTrackOf(number + 1); ++track) {
        // The unpacker expects the two halves of a track in turn.
        const int sectors = sectorsOn1541(track);
        for (int i = 0; i < sectors; ++i) {
            const Link link{track, i / 2 + i % 2 * ((sectors + 1) / 2)};
            part += packRecord(link, disk.sector(disk.geometry().at(link)));
        }
    }
    return part;
}

} // namespace shoebox::commodore::disk::zipcode
