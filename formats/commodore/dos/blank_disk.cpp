#include "formats/commodore/dos/blank_disk.h"

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/dos/chain.h"
#include "formats/commodore/petscii.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore::disk {
namespace {

/// The generation of the DOS and the letter of its format.
QByteArray dosTypeOf(const Volume &volume)
{
    switch (volume.geometry->drive()) {
    case Drive::Cbm1541:
    case Drive::Cbm1571:
        return volume.extended == ExtendedBam::PrologicDos ? "2P" : "2A";
    case Drive::Cbm1581:
        return "3D";
    case Drive::Cbm8050:
    case Drive::Cbm8250:
        break;
    }
    return "2C";
}

void writeBlankHeader(Disk &disk, const Volume &volume, const QByteArray &name, const QByteArray &id)
{
    const Drive drive = disk.geometry().drive();
    const Link next =
        drive >= Drive::Cbm8050 ? disk.geometry().linkTo(volume.bamSectors[0]) : volume.firstDirectorySector;
    const QByteArray dosType = dosTypeOf(volume);
    QByteArray header;
    ByteWriter(header)
        .u8(next.track)
        .u8(next.sector)
        .u8(dosType[1])
        .u8(drive == Drive::Cbm1571 ? Volume::doubleSided : 0);
    ByteWriter(header, volume.nameOffset())
        .padded(name, volume.idOffset() - volume.nameOffset(), shiftedSpace)
        .padded(id, volume.dosTypeOffset() - volume.idOffset(), shiftedSpace)
        .padded(dosType, drive == Drive::Cbm1581 ? 4 : 6, shiftedSpace);
    disk.write(volume.header, 0, header);
}

void writeBamHeads(Disk &disk, const Volume &volume, const QByteArray &id)
{
    constexpr quint8 verifyAndCheckCrc = 0xC0;
    const Drive drive = disk.geometry().drive();
    if (drive < Drive::Cbm1581)
        return;
    const char format = dosTypeOf(volume)[1];
    for (std::size_t i = 0; i < volume.bamSectors.size(); ++i) {
        Link next = drive == Drive::Cbm1581 ? fullLastBlock : volume.firstDirectorySector;
        if (i + 1 < volume.bamSectors.size())
            next = disk.geometry().linkTo(volume.bamSectors[i + 1]);
        const int first = static_cast<int>(i) * tracksPerBamOn8050 + 1;
        QByteArray head;
        ByteWriter writer(head);
        writer.u8(next.track).u8(next.sector).u8(format);
        if (drive == Drive::Cbm1581)
            writer.u8(~format).padded(id, Volume::idLength, shiftedSpace).u8(verifyAndCheckCrc);
        else
            writer.u8(0).u8(first).u8(std::min(first + tracksPerBamOn8050, volume.lastTrack + 1));
        disk.write(volume.bamSectors[i], 0, head);
    }
}

} // namespace

Disk blankDisk(const Geometry &geometry, const QByteArray &name, const QByteArray &id, ExtendedBam extended)
{
    Disk disk(geometry);
    Volume volume = Volume::standard(geometry);
    volume.extended = extended;
    if (extended != ExtendedBam::None)
        volume.lastTrack = std::min(geometry.tracks(), extendedTracks);
    writeBlankHeader(disk, volume, name, id);
    writeBamHeads(disk, volume, id);

    std::vector<SectorId> taken = volume.bamSectors;
    taken.push_back(volume.header);
    taken.push_back(geometry.at(volume.firstDirectorySector));
    disk.writeLink(taken.back(), 0, fullLastBlock);
    for (int track = volume.firstTrack; track <= volume.lastTrack; ++track) {
        const int sectors = volume.isSpare(track) ? 0 : geometry.sectorsOn(track);
        const BamEntry entry = volume.bamEntry(track);
        for (int bit = 0; bit < sectors; bit += 8)
            disk.writeByte(entry.bitsSector, entry.bitsOffset + bit / 8,
                           (1 << std::min(sectors - bit, 8)) - 1);
        volume.recount(disk, track);
    }
    for (const SectorId sector : taken)
        volume.setFree(disk, geometry.linkTo(sector), false);
    return disk;
}

} // namespace shoebox::commodore::disk
