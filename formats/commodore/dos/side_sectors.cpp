#include "formats/commodore/dos/side_sectors.h"

#include "formats/core/byte_writer.h"

namespace shoebox::commodore::disk {
namespace {

using namespace side_sector;

void appendLinks(QByteArray &bytes, const Geometry &geometry, const std::vector<SectorId> &ids,
                 std::size_t first, std::size_t count, std::size_t step = 1)
{
    for (std::size_t i = first; i < ids.size() && count > 0; i += step, --count) {
        const Link link = geometry.linkTo(ids[i]);
        ByteWriter(bytes).u8(link.track).u8(link.sector);
    }
}

/// Up to its last byte that means something.
QByteArray sideSectorBytes(const Item &item, const Geometry &geometry, std::size_t number, int recordSize)
{
    QByteArray bytes;
    appendLinks(bytes, geometry, item.sideSectors, number + 1, 1);
    ByteWriter(bytes, numberOffset).u8(static_cast<qint64>(number % sideSectorsPerGroup)).u8(recordSize);
    appendLinks(bytes, geometry, item.sideSectors, number - number % sideSectorsPerGroup,
                sideSectorsPerGroup);
    ByteWriter(bytes).repeat(blocksOffset - bytes.size(), 0);
    appendLinks(bytes, geometry, item.data.blocks, number * blocksPerSideSector, blocksPerSideSector);
    if (number + 1 == item.sideSectors.size())
        ByteWriter(bytes, 1).u8(bytes.size() - 1);
    return bytes;
}

QByteArray superSideSectorBytes(const Item &item, const Geometry &geometry)
{
    QByteArray bytes;
    appendLinks(bytes, geometry, item.sideSectors, 0, 1);
    ByteWriter(bytes).u8(superMark);
    appendLinks(bytes, geometry, item.sideSectors, 0, item.sideSectors.size(), sideSectorsPerGroup);
    return bytes;
}

/// Two signs out of three, so that one damaged byte does not disown it.
bool resemblesSideSector(QByteArrayView bytes, const Item &item, const Disk &disk, std::size_t number)
{
    const std::size_t first = number * blocksPerSideSector;
    const bool numbered = byteAt(bytes, numberOffset) == number % sideSectorsPerGroup;
    const bool sized = byteAt(bytes, recordSizeOffset) == item.slot.in(disk).recordSize();
    const bool listing = first < item.data.blocks.size() &&
                         disk.geometry().find(Link::at(bytes, blocksOffset)) == item.data.blocks[first];
    return int{numbered} + int{sized} + int{listing} >= 2;
}

} // namespace

void traceSideSectors(Item &item, const Disk &disk, ChainWalker &walker, const ChainWalker::Stop &isForeign)
{
    bool first = true;
    std::size_t number = 0;
    const auto endsIndex = [&](SectorId id) {
        const QByteArrayView bytes = disk.sector(id);
        if (isForeign && isForeign(id))
            return true;
        if (std::exchange(first, false) && byteAt(bytes, numberOffset) == superMark) {
            item.superSideSector = id;
            return false;
        }
        return !resemblesSideSector(bytes, item, disk, number++);
    };
    item.sideSectors = walker.walk(item.slot.in(disk).side(), endsIndex).blocks;
    if (item.superSideSector)
        item.sideSectors.erase(item.sideSectors.begin());
}

std::optional<SectorId> wrongSideSector(const Item &item, const Disk &disk)
{
    const Geometry &geometry = disk.geometry();
    if (item.sideSectors.size() != sideSectorsFor(item.data.blocks.size()))
        return item.sideSectors.empty() ? item.slot.sector : item.sideSectors.back();
    if (item.superSideSector &&
        !disk.sector(*item.superSideSector).startsWith(superSideSectorBytes(item, geometry)))
        return item.superSideSector;
    for (std::size_t number = 0; number < item.sideSectors.size(); ++number) {
        const QByteArrayView actual = disk.sector(item.sideSectors[number]);
        QByteArray expected = sideSectorBytes(item, geometry, number, item.slot.in(disk).recordSize());
        // Writers differ in the length that they give the last one.
        if (number + 1 == item.sideSectors.size())
            expected[1] = actual[1];
        if (!actual.startsWith(expected))
            return item.sideSectors[number];
    }
    return std::nullopt;
}

void writeSideSectors(Disk &disk, const Item &item, int recordSize)
{
    const auto fillSector = [&](SectorId id, const QByteArray &bytes) {
        disk.clear(id);
        disk.write(id, 0, bytes);
    };
    if (item.superSideSector)
        fillSector(*item.superSideSector, superSideSectorBytes(item, disk.geometry()));
    for (std::size_t number = 0; number < item.sideSectors.size(); ++number)
        fillSector(item.sideSectors[number], sideSectorBytes(item, disk.geometry(), number, recordSize));
}

} // namespace shoebox::commodore::disk
