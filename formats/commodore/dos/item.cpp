#include "formats/commodore/dos/item.h"

#include "formats/commodore/dos/side_sectors.h"
#include "formats/commodore/geos_file.h"

namespace shoebox::commodore::disk {
namespace {

Chain partitionRun(const DirectoryEntry &entry, const Disk &disk)
{
    Chain run{.next = entry.start()};
    const std::vector<SectorId> &all = disk.geometry().all();
    const auto first = disk.geometry().find(entry.start());
    for (int i = 0; i < entry.statedBlocks() && run.isSound(); ++i) {
        const std::size_t index = first ? indexOf(*first) + run.blocks.size() : all.size();
        if (index >= all.size())
            run.end = ChainEnd::BadLink;
        else if (disk.isMissing(all[index]))
            run.end = ChainEnd::Missing;
        else
            run.blocks.push_back(all[index]);
    }
    run.size = std::ssize(run.blocks) * sectorSize;
    return run;
}

/// The info block and the index stand alone: their links mean nothing.
std::optional<SectorId> traceSingle(Item &item, Link link, const Disk &disk, ChainWalker &walker)
{
    const auto id = disk.geometry().find(link);
    if (id && !disk.isMissing(*id)) {
        walker.pass(*id);
        return id;
    }
    item.data.end = id ? ChainEnd::Missing : ChainEnd::BadLink;
    item.data.next = link;
    return std::nullopt;
}

void traceRecords(Item &item, const Disk &disk, ChainWalker &walker, const ChainWalker::Stop &isForeign)
{
    item.recordIndex = traceSingle(item, item.slot.in(disk).start(), disk, walker);
    if (!item.recordIndex)
        return;
    item.records.resize(GeosFile::recordCount);
    int offset = linkSize;
    for (Chain &record : item.records) {
        record.next = Link::at(disk.sector(*item.recordIndex), offset);
        if (record.next.track != 0)
            record = walker.walk(record.next, isForeign);
        offset += linkSize;
    }
}

} // namespace

const Chain *Item::brokenChain() const
{
    if (!data.isSound())
        return &data;
    const auto broken = std::ranges::find_if_not(records, &Chain::isSound);
    return broken == records.end() ? nullptr : &*broken;
}

qint64 Item::blockCount() const
{
    qint64 count = 0;
    forEachBlock([&](SectorId) { ++count; });
    return count;
}

bool hasGeosFields(const DirectoryEntry &entry, const Geometry &geometry)
{
    return entry.geosType() != 0 && entry.recordSize() <= static_cast<int>(GeosStructure::Vlir) &&
           geometry.find(entry.side());
}

Shape shapeOf(const DirectoryEntry &entry, const Geometry &geometry)
{
    if (entry.typeCode() == DirectoryEntry::partitionCode && geometry.drive() == Drive::Cbm1581)
        return Shape::Partition;
    const bool startsNowhere =
        entry.start().track == 0 || (entry.statedBlocks() == 0 && !geometry.find(entry.start()));
    if (startsNowhere && entry.isClosed())
        return Shape::Line;
    if (entry.is(CbmType::Rel))
        return Shape::Relative;
    if (entry.type() && !entry.is(CbmType::Del) && hasGeosFields(entry, geometry))
        return entry.recordSize() == static_cast<int>(GeosStructure::Vlir) ? Shape::GeosVlir
                                                                           : Shape::GeosSequential;
    return Shape::Plain;
}

void trace(Item &item, const Disk &disk, ChainWalker &walker, const ChainWalker::Stop &isForeign)
{
    const DirectoryEntry entry = item.slot.in(disk);
    walker.forget();
    if (item.isPartition())
        item.data = partitionRun(entry, disk);
    else if (item.shape == Shape::GeosVlir)
        traceRecords(item, disk, walker, isForeign);
    else if (item.shape != Shape::Line)
        item.data = walker.walk(entry.start(), isForeign);

    if (item.shape == Shape::Relative)
        traceSideSectors(item, disk, walker, isForeign);
    if (item.isGeos())
        item.infoBlock = traceSingle(item, entry.side(), disk, walker);
}

} // namespace shoebox::commodore::disk
