#include "formats/commodore/dos/sector_usage.h"

#include "formats/commodore/dos/directory_art.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::disk {
namespace {

QString reservedPurpose(Reserved reserved, Drive drive)
{
    switch (reserved) {
    case Reserved::Header:
        return drive < Drive::Cbm1581 ? Tr::tr("header and BAM") : Tr::tr("header");
    case Reserved::Bam:
        return Tr::tr("BAM");
    case Reserved::Directory:
        return Tr::tr("directory");
    case Reserved::Border:
        return Tr::tr("GEOS border");
    case Reserved::Boot:
        return Tr::tr("boot sector");
    case Reserved::No:
        break;
    }
    return {};
}

SectorUse useOf(const FileSystem &fileSystem, SectorId id)
{
    const Claim &claim = fileSystem.claim(id);
    const int track = fileSystem.geometry().linkTo(id).track;
    const auto keeper = fileSystem.directoryCovering(track);
    const auto folder = keeper ? fileSystem.directories()[*keeper].folder : std::nullopt;
    if (claim.reserved != Reserved::No)
        return {SectorRole::Directory, folder,
                reservedPurpose(claim.reserved, fileSystem.geometry().drive())};
    if (claim.users > 0)
        return {SectorRole::Used, claim.owner};
    if (!keeper)
        return {};
    if (fileSystem.isMarkedFree(id).value_or(false))
        return {SectorRole::Free, folder, folder ? Tr::tr("free in the subdirectory") : QString()};
    if (fileSystem.root().isSpare(track))
        return {SectorRole::Directory, {}, Tr::tr("reserved")};
    return {SectorRole::Used, folder, Tr::tr("allocated, but in no file")};
}

void annotate(std::vector<SectorUse> &usage, const FileSystem &fileSystem, const Item &item)
{
    const auto name = [&](std::optional<SectorId> id, const QString &purpose) {
        if (id && usage[indexOf(*id)].owner == fileSystem.idOf(item))
            usage[indexOf(*id)].purpose = purpose;
    };
    if (item.shape == Shape::Relative) {
        for (const SectorId id : item.sideSectors)
            name(id, Tr::tr("side sector"));
        name(item.superSideSector, Tr::tr("super side sector"));
    } else if (item.isGeos()) {
        name(item.infoBlock, Tr::tr("info block"));
        name(item.recordIndex, Tr::tr("record index"));
    }

    if (pointsAtDirectory(fileSystem, item))
        return;
    if (item.crossing && !isLoopEntry(fileSystem, item)) {
        item.forEachBlock([&](SectorId id) {
            if (fileSystem.claim(id).users > 1 || fileSystem.claim(id).reserved != Reserved::No)
                usage[indexOf(id)].fault = Tr::tr("cross-linked");
        });
    }
    if (const Chain *broken = item.brokenChain(); broken && !broken->blocks.empty())
        usage[indexOf(broken->blocks.back())].fault = Tr::tr("the chain breaks here");
}

} // namespace

std::vector<SectorUse> sectorUsage(const FileSystem &fileSystem)
{
    const Disk &disk = fileSystem.disk();
    std::vector<SectorUse> usage;
    usage.reserve(disk.geometry().all().size());
    for (const SectorId id : disk.geometry().all())
        usage.push_back(useOf(fileSystem, id));
    for (const Item &item : fileSystem.items())
        annotate(usage, fileSystem, item);
    for (const SectorId id : disk.geometry().all()) {
        QString &fault = usage[indexOf(id)].fault;
        if (disk.isMissing(id))
            fault = Tr::tr("missing from the image");
        else if (disk.error(id) != ReadError::None)
            fault = fill(Tr::tr("read error %1"), errorText(disk.error(id)));
        else if (fault.isEmpty() && fileSystem.claim(id).isUsed() &&
                 fileSystem.isMarkedFree(id).value_or(false))
            fault = Tr::tr("in use, but marked free");
    }
    return usage;
}

} // namespace shoebox::commodore::disk
