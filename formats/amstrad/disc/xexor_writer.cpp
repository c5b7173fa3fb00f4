#include "formats/amstrad/disc/xexor.h"

#include "formats/amstrad/disc/losses.h"
#include "formats/amstrad/disc/run_length.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_writer.h"

namespace shoebox::amstrad {

Result<QByteArray> xexor::encodeSector(const Disc &disc, SectorId id, const SectorInfo &sector,
                                       const QByteArray &data)
{
    QByteArray encoded;
    if (!sector.isDeleted() && data.size() == sector.nominalSize() && isBlank(data)) {
        ByteWriter(encoded).u16le(SizeWord::usualEmpty);
        return encoded;
    }
    const QByteArray packed = packRuns(data);
    const bool packs = packed.size() <= data.size();
    const QByteArray &body = packs ? packed : data;
    if (body.size() > SizeWord::sizeMask) {
        return fail(ErrorKind::Unsupported,
                    fill(Tr::tr("Sector %1 needs %2 bytes, and an ARC holds at most %3 for a sector."),
                         disc.layout().label(id), body.size(), SizeWord::sizeMask));
    }
    const int flags =
        SizeWord::present | (packs ? SizeWord::packed : 0) | (sector.isDeleted() ? SizeWord::deleted : 0);
    ByteWriter(encoded).u16le(flags | body.size()).bytes(body);
    return encoded;
}

Result<WrittenImage> writeXexor(const Disc &disc)
{
    constexpr int lastOfFewTracks = 41;
    std::span<const Track> tracks = disc.layout().tracks;
    while (tracks.size() > 1 && tracks.back().sectorCount == 0)
        tracks = tracks.first(tracks.size() - 1);
    while (tracks.size() > 1 && tracks.front().sectorCount == 0)
        tracks = tracks.subspan(1);
    if (tracks.empty())
        return fail(ErrorKind::Unsupported, Tr::tr("The disc has no tracks."));

    const int sides = disc.layout().sides;
    const int first = tracks.front().number * sides + tracks.front().side;
    const int last = tracks.back().number * sides + tracks.back().side;
    if (last > 0xFF)
        return fail(ErrorKind::Unsupported, Tr::tr("An ARC has no room for %n track(s).", nullptr, last + 1));
    const int drive = (driveByteOf(disc) & (xexor::secondHead | xexor::doubleStepped)) |
                      (sides == 2 ? xexor::doubleSided : 0) |
                      (last > lastOfFewTracks ? xexor::manyTracks : 0);

    QByteArray image;
    ByteWriter out(image);
    out.bytes("XA").u8(drive).u8(first).u8(last);
    for (const Track &track : tracks) {
        out.u8(track.sectorCount);
        for (const SectorInfo &sector : disc.sectorsOn(track))
            out.u8(sector.cylinder).u8(sector.head).u8(sector.record).u8(sector.sizeCode);
        for (int i = 0; i < track.sectorCount; ++i) {
            const SectorId id = sectorOf(track, i);
            SB_ASSIGN(const QByteArray encoded, xexor::encodeSector(disc, id, disc.info(id), disc.read(id)));
            out.bytes(encoded);
        }
    }
    return WrittenImage{image, surplusLosses(disc) + controllerLosses(disc)};
}

} // namespace shoebox::amstrad
