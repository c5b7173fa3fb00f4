#include "formats/commodore/dos/contents.h"

namespace shoebox::commodore::disk {
namespace {

GeosRecord readRecord(const Chain &chain, const Disk &disk)
{
    if (!chain.blocks.empty())
        return {GeosRecord::State::Used, chain.read(disk)};
    return {chain.next == Link() ? GeosRecord::State::Unused : GeosRecord::State::Empty};
}

} // namespace

Contents Contents::of(const Item &item, const Disk &disk)
{
    Contents contents{.shape = item.shape};
    if (item.shape == Shape::Partition) {
        for (const SectorId sector : item.data.blocks)
            contents.data.append(disk.sector(sector));
    } else if (item.shape != Shape::Folder) {
        contents.data = item.data.read(disk);
    }
    if (item.shape == Shape::Relative)
        contents.recordSize = item.slot.in(disk).recordSize();
    if (item.infoBlock)
        contents.info = disk.sector(*item.infoBlock).sliced(linkSize).toByteArray();
    for (const Chain &record : item.records)
        contents.records.push_back(readRecord(record, disk));
    if (item.shape == Shape::GeosVlir)
        contents.records.resize(GeosFile::recordCount);
    return contents;
}

Contents Contents::of(const GeosFile &file)
{
    return {.shape = file.structure == GeosStructure::Vlir ? Shape::GeosVlir : Shape::GeosSequential,
            .data = file.data,
            .info = file.info,
            .records = file.records};
}

GeosFile geosFileOf(const Item &item, const Disk &disk)
{
    const DirectoryEntry entry = item.slot.in(disk);
    Contents contents = Contents::of(item, disk);
    // Always closed, so that closing a file does not change what it reads as.
    return {.name = entry.name(),
            .type = entry.isFree() ? CbmType::Usr : entry.type().value_or(CbmType::Usr),
            .locked = entry.isLocked(),
            .structure = item.shape == Shape::GeosVlir ? GeosStructure::Vlir : GeosStructure::Sequential,
            .geosType = entry.geosType(),
            .date = entry.date().toByteArray(),
            .info = std::move(contents.info),
            .data = std::move(contents.data),
            .records = std::move(contents.records)};
}

Result<QByteArray> readItem(const Item &item, const Disk &disk)
{
    if (item.isGeos())
        return buildCvt(geosFileOf(item, disk));
    return Contents::of(item, disk).data;
}

qint64 sizeOfItem(const Item &item)
{
    if (item.shape == Shape::Folder)
        return 0;
    if (!item.isGeos())
        return item.data.size;
    // The entry and the info block come first. Every record but the last is padded to whole blocks.
    qint64 position = (item.shape == Shape::GeosVlir ? 3 : 2) * blockPayload;
    qint64 size = position + item.data.size;
    for (const Chain &record : item.records) {
        if (record.blocks.empty())
            continue;
        size = position + record.size;
        position += std::max<qint64>(blocksFor(record.size), 1) * blockPayload;
    }
    return size;
}

CbmFile describeItem(const Item &item, const Disk &disk)
{
    const DirectoryEntry entry = item.slot.in(disk);
    CbmFile file{.name = entry.name(),
                 .type = entry.type().value_or(CbmType::Usr),
                 .locked = entry.isLocked(),
                 .closed = entry.isClosed(),
                 .recordSize =
                     entry.is(CbmType::Rel)
                         ? std::clamp<int>(entry.recordSize(), recordSizes.minimum, recordSizes.maximum)
                         : 0,
                 .geos = item.isGeos()};
    if (item.shape == Shape::Line)
        file.statedBlocks = entry.statedBlocks();
    return file;
}

} // namespace shoebox::commodore::disk
