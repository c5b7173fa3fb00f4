#include "formats/amstrad/disc/dsk.h"

#include "formats/amstrad/disc/losses.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_writer.h"

namespace shoebox::amstrad {
namespace {

constexpr qint64 largestDskTrack = 0xFF00;

/// The smallest size code whose slot holds each sector of a track.
int trackSizeCode(std::span<const SectorInfo> sectors)
{
    int code = sectors.empty() ? 2 : 0;
    for (const SectorInfo &sector : sectors) {
        while (dsk::standardSlotSize(code) < sector.size())
            ++code;
    }
    return code;
}

void writeTrackHeader(QByteArray &block, const Track &track, const TrackFormat &format, int sizeCode)
{
    ByteWriter header(block);
    header.padded("Track-Info\r\n", dsk::trackNumberAt, 0).u8(track.number).u8(track.side);
    header.u8(format.dataRate).u8(format.recordingMode).u8(sizeCode).u8(track.sectorCount);
    header.u8(format.gap).u8(format.filler);
}

/// An unformatted track gets a header without sectors, which more programs accept than a size of zero.
Result<QByteArray> dskTrack(const Disc &disc, int cylinder, int side, DskForm form)
{
    QByteArray block;
    const Track *track = disc.track(cylinder, side);
    if (!track) {
        writeTrackHeader(block, {cylinder, side}, {}, trackSizeCode({}));
        return block.leftJustified(dsk::headerSize, '\0');
    }

    const int sizeCode = trackSizeCode(disc.sectorsOn(*track));
    TrackFormat format = disc.format(*track);
    if (format.gap == 0)
        format.gap = static_cast<quint8>(disc.fittingGap(*track));
    writeTrackHeader(block, *track, format, sizeCode);

    QByteArray data;
    const qint64 headerSize = dsk::trackHeaderSize(track->sectorCount);
    for (int i = 0; i < track->sectorCount; ++i) {
        const SectorId id = sectorOf(*track, i);
        const SectorInfo &sector = disc.info(id);
        ByteWriter entry(block);
        entry.u8(sector.cylinder).u8(sector.head).u8(sector.record).u8(sector.sizeCode);
        entry.u8(sector.status1).u8(sector.status2).u16le(form == DskForm::Extended ? sector.storedSize : 0);
        if (form == DskForm::Extended)
            data += disc.stored(id);
        else
            ByteWriter(data).padded(disc.read(id), dsk::standardSlotSize(sizeCode), format.filler);
        if (headerSize + data.size() > largestDskTrack) {
            return fail(ErrorKind::Unsupported,
                        fill(Tr::tr("Track %1 holds more data than a track of a DSK can."), cylinder));
        }
    }
    return block.leftJustified(headerSize, '\0') + data.leftJustified(dsk::inWholePages(data.size()), '\0');
}

QStringList standardDskLosses(const Disc &disc)
{
    QStringList losses = surplusLosses(disc);
    int padded = 0;
    for (const Track &track : disc.layout().tracks) {
        const int slotSize = dsk::standardSlotSize(trackSizeCode(disc.sectorsOn(track)));
        for (const SectorInfo &sector : disc.sectorsOn(track))
            padded += sector.size() < std::min(slotSize, sector.nominalSize()) ? 1 : 0;
    }
    if (padded > 0)
        losses += Tr::tr("The true length of %n short sector(s) is lost to padding.", nullptr, padded);
    return losses;
}

} // namespace

Result<WrittenImage> writeDsk(const Disc &disc, DskForm form)
{
    const bool extended = form == DskForm::Extended;
    const int sides = disc.layout().sides;
    const int count = disc.cylinders() * sides;
    if (disc.cylinders() > 0xFF || (extended && count > dsk::mostExtendedTracks))
        return fail(ErrorKind::Unsupported, Tr::tr("A DSK has no room for %n track(s).", nullptr, count));

    std::vector<QByteArray> blocks;
    qint64 largest = dsk::headerSize;
    for (int position = 0; position < count; ++position) {
        SB_ASSIGN(QByteArray block, dskTrack(disc, position / sides, position % sides, form));
        largest = std::max<qint64>(largest, block.size());
        blocks.push_back(std::move(block));
    }

    QByteArray image;
    ByteWriter out(image);
    out.bytes(extended ? "EXTENDED CPC DSK File\r\nDisk-Info\r\n" : "MV - CPCEMU Disk-File\r\nDisk-Info\r\n");
    out.padded("Shoebox", dsk::creatorSize, 0).u8(disc.cylinders()).u8(sides).u16le(extended ? 0 : largest);
    for (std::size_t i = 0; extended && i < blocks.size(); ++i)
        out.u8(blocks[i].size() / 256);
    out.repeat(dsk::headerSize - image.size(), 0);
    for (const QByteArray &block : blocks)
        out.padded(block, extended ? block.size() : largest, 0);
    return WrittenImage{image, extended ? QStringList() : standardDskLosses(disc)};
}

} // namespace shoebox::amstrad
