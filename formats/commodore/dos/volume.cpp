// The BAM has, for each track, a count of free sectors and a bitmap with 1 for free and sector 0 in bit 0.
//
//   1541        in the header 18/0, 4 bytes a track from $04; tracks 36-40 at a place that varies
//   1571        side 2 has its counts at $DD of 18/0 and its bitmaps, 3 bytes each, in 53/0
//   1581        in the two sectors after the header, 6 bytes a track from $10
//   8050, 8250  in 38/0, 38/3 and so on, 50 tracks each, 5 bytes a track from $06
//
// A subdirectory of a 1581 has the layout of track 40 on its first track. Its track numbers stay absolute.

#include "formats/commodore/dos/volume.h"

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/petscii.h"

#include <bit>

namespace shoebox::commodore::disk {
namespace {

constexpr int tracksOn1541 = 35;
constexpr int spareTrackOn1571 = 53;
constexpr int sideTwoCountsOffset = 0xDD;
constexpr int bamTrackOn8050 = 38;
constexpr int tracksPerBamOn1581 = 40;
constexpr int sectorsOn1581 = 40;
constexpr int smallestSubdirectory = 3 * sectorsOn1581;
constexpr int geosSignatureOffset = 0xAD;

/// The free sectors that the five entries at `offset` add up to; nothing if they are no BAM entries.
std::optional<int> extendedFreeAt(QByteArrayView header, int offset)
{
    ByteReader reader(header, offset);
    int total = 0;
    for (int track = tracksOn1541 + 1; track <= extendedTracks; ++track) {
        const int count = reader.u8();
        const quint32 bits = reader.u24le();
        if (count != std::popcount(bits) || bits >> sectorsOn1541(track) != 0)
            return std::nullopt;
        total += count;
    }
    return total;
}

bool countsAgree(const Volume &volume, const Disk &disk, int firstTrack)
{
    bool anyFree = false;
    for (int track = firstTrack; track <= volume.lastTrack; ++track) {
        if (volume.statedFree(disk, track) != std::popcount(volume.freeBits(disk, track)))
            return false;
        anyFree = anyFree || volume.statedFree(disk, track) > 0;
    }
    return anyFree;
}

/// Unlike the other drives, the 1581 follows the header's link.
void followHeaderLink(Volume &volume, const Disk &disk)
{
    const Link link = disk.linkIn(volume.header);
    if (link.track == volume.directoryTrack && link.sector > 3 && link.sector < sectorsOn1581)
        volume.firstDirectorySector = link;
}

} // namespace

int extendedBamOffset(ExtendedBam variant)
{
    return variant == ExtendedBam::SpeedDos ? 0xC0 : variant == ExtendedBam::DolphinDos ? 0xAC : 0x90;
}

ExtendedBam extendedBamIn(QByteArrayView header)
{
    if (byteAt(header, Volume::versionOffset) == 'P' &&
        (ByteReader(header, 0xB9).accept("2P") ||
         extendedFreeAt(header, extendedBamOffset(ExtendedBam::PrologicDos))))
        return ExtendedBam::PrologicDos;
    for (const ExtendedBam variant : {ExtendedBam::SpeedDos, ExtendedBam::DolphinDos}) {
        if (extendedFreeAt(header, extendedBamOffset(variant)).value_or(0) > 0)
            return variant;
    }
    return ExtendedBam::None;
}

Volume Volume::standard(const Geometry &geometry, std::optional<int> track)
{
    const int home = track.value_or(geometry.traits().directoryTrack);
    Volume volume{.geometry = &geometry,
                  .directoryTrack = home,
                  .firstTrack = track.value_or(1),
                  .lastTrack = geometry.traits().usualTracks,
                  .header = geometry.at({home, 0}),
                  .firstDirectorySector = {home, 1}};
    switch (geometry.drive()) {
    case Drive::Cbm1541:
        break;
    case Drive::Cbm1571:
        volume.bamSectors = {geometry.at({spareTrackOn1571, 0})};
        break;
    case Drive::Cbm1581:
        volume.bamSectors = {geometry.at({home, 1}), geometry.at({home, 2})};
        volume.firstDirectorySector = {home, 3};
        break;
    case Drive::Cbm8050:
    case Drive::Cbm8250:
        for (int i = 0; i * tracksPerBamOn8050 < volume.lastTrack; ++i)
            volume.bamSectors.push_back(geometry.at({bamTrackOn8050, 3 * i}));
        break;
    }
    return volume;
}

Volume Volume::ofDisk(const Disk &disk)
{
    const Geometry &geometry = disk.geometry();
    Volume volume = standard(geometry);
    const QByteArrayView header = disk.sector(volume.header);
    switch (geometry.drive()) {
    case Drive::Cbm1541:
        volume.extended = extendedBamIn(header);
        if (volume.extended != ExtendedBam::None)
            volume.lastTrack = std::min(geometry.tracks(), extendedTracks);
        break;
    case Drive::Cbm1571:
        // A disk that was formatted in 1541 mode has no BAM for its second side.
        if (!(byteAt(header, sidesOffset) & doubleSided) && !countsAgree(volume, disk, tracksOn1541 + 1)) {
            volume.lastTrack = tracksOn1541;
            volume.bamSectors.clear();
        }
        break;
    case Drive::Cbm1581:
        followHeaderLink(volume, disk);
        break;
    case Drive::Cbm8250:
        // An 8050 has formatted it if the second BAM sector is the last.
        if (disk.linkIn(volume.bamSectors[1]) == volume.firstDirectorySector) {
            volume.lastTrack = traitsOf(Drive::Cbm8050).usualTracks;
            volume.bamSectors.resize(2);
        }
        break;
    case Drive::Cbm8050:
        break;
    }
    return volume;
}

std::optional<Volume> Volume::ofPartition(const Disk &disk, Link start, int blocks)
{
    const Geometry &geometry = disk.geometry();
    const int lastTrack = start.track + blocks / sectorsOn1581 - 1;
    if (!geometry.find(start) || start.sector != 0 || blocks % sectorsOn1581 != 0 ||
        blocks < smallestSubdirectory || lastTrack > geometry.traits().usualTracks)
        return std::nullopt;
    Volume volume = standard(geometry, start.track);
    volume.lastTrack = lastTrack;
    if (disk.linkIn(volume.header).track != start.track ||
        byteAt(disk.sector(volume.bamSectors[0]), versionOffset) != 'D')
        return std::nullopt;
    followHeaderLink(volume, disk);
    return volume;
}

int Volume::nameOffset() const
{
    switch (geometry->drive()) {
    case Drive::Cbm1541:
    case Drive::Cbm1571:
        return extended == ExtendedBam::PrologicDos ? 0xA4 : 0x90;
    case Drive::Cbm1581:
        return 0x04;
    case Drive::Cbm8050:
    case Drive::Cbm8250:
        break;
    }
    return 0x06;
}

Name Volume::name(const Disk &disk) const
{
    return {withoutPadding(disk.sector(header).sliced(nameOffset(), cbmNameLength), "\xA0").toByteArray(),
            isGeos(disk) ? &asciiCharset() : &petsciiUpper()};
}

bool Volume::isGeos(const Disk &disk) const
{
    return ByteReader(disk.sector(header), geosSignatureOffset).accept("GEOS format");
}

std::optional<SectorId> Volume::border(const Disk &disk) const
{
    return isGeos(disk) ? geometry->find(Link::at(disk.sector(header), borderOffset)) : std::nullopt;
}

bool Volume::hasSaneHeader(const Disk &disk) const
{
    const bool linksToBam = geometry->drive() >= Drive::Cbm8050;
    return disk.linkIn(header).track == (linksToBam ? bamTrackOn8050 : directoryTrack) ||
           countsAgree(*this, disk, firstTrack);
}

bool Volume::isOnSecondSide(int track) const
{
    return geometry->drive() == Drive::Cbm1571 && track > tracksOn1541;
}

bool Volume::isSpare(int track) const
{
    return geometry->drive() == Drive::Cbm1571 && track == spareTrackOn1571;
}

bool Volume::holdsFiles(int track) const
{
    return covers(track) && track != directoryTrack && !isSpare(track);
}

BamEntry Volume::bamEntry(int track) const
{
    const auto together = [](SectorId sector, int offset) {
        return BamEntry{sector, offset, sector, offset + 1};
    };
    const auto spread = [&](int tracksPerSector, int start, int width) {
        return together(bamSectors[static_cast<std::size_t>((track - 1) / tracksPerSector)],
                        start + (track - 1) % tracksPerSector * width);
    };
    const int beyond = track - tracksOn1541 - 1;
    switch (geometry->drive()) {
    case Drive::Cbm1541:
        return together(header, beyond < 0 ? 4 * track : extendedBamOffset(extended) + 4 * beyond);
    case Drive::Cbm1571:
        return beyond < 0 ? together(header, 4 * track)
                          : BamEntry{header, sideTwoCountsOffset + beyond, bamSectors[0], 3 * beyond};
    case Drive::Cbm1581:
        return spread(tracksPerBamOn1581, 0x10, 6);
    case Drive::Cbm8050:
    case Drive::Cbm8250:
        break;
    }
    return spread(tracksPerBamOn8050, 0x06, 5);
}

int Volume::statedFree(const Disk &disk, int track) const
{
    const BamEntry entry = bamEntry(track);
    return byteAt(disk.sector(entry.countSector), entry.countOffset);
}

quint64 Volume::freeBits(const Disk &disk, int track) const
{
    const BamEntry entry = bamEntry(track);
    const QByteArrayView bytes = disk.sector(entry.bitsSector);
    const int sectors = geometry->sectorsOn(track);
    quint64 bits = 0;
    for (int bit = 0; bit < sectors; bit += 8)
        bits |= quint64{byteAt(bytes, entry.bitsOffset + bit / 8)} << bit;
    return bits & ((quint64{1} << sectors) - 1);
}

bool Volume::isFree(const Disk &disk, Link link) const
{
    return (freeBits(disk, link.track) >> link.sector & 1) != 0;
}

void Volume::setFree(Disk &disk, Link link, bool free) const
{
    if (isFree(disk, link) == free)
        return;
    const BamEntry entry = bamEntry(link.track);
    const int offset = entry.bitsOffset + link.sector / 8;
    disk.writeByte(entry.bitsSector, offset,
                   byteAt(disk.sector(entry.bitsSector), offset) ^ 1 << link.sector % 8);
    recount(disk, link.track);
}

void Volume::recount(Disk &disk, int track) const
{
    const BamEntry entry = bamEntry(track);
    disk.writeByte(entry.countSector, entry.countOffset, std::popcount(freeBits(disk, track)));
}

int Volume::blocksFreeUpTo(const Disk &disk, int last) const
{
    int total = 0;
    for (int track = firstTrack; track <= last; ++track)
        total += holdsFiles(track) ? statedFree(disk, track) : 0;
    return total;
}

} // namespace shoebox::commodore::disk
