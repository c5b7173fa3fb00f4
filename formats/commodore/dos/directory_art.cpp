#include "formats/commodore/dos/directory_art.h"

namespace shoebox::commodore::disk {

bool pointsAtDirectory(const FileSystem &fileSystem, const Item &item)
{
    return item.shape == Shape::Plain && !item.data.blocks.empty() &&
           fileSystem.claim(item.data.blocks.front()).reserved != Reserved::No;
}

bool isLoopEntry(const FileSystem &fileSystem, const Item &item)
{
    const DirectoryEntry entry = fileSystem.entry(item);
    const auto start = fileSystem.geometry().find(entry.start());
    if (!item.crossing || !start || item.isPartition() || fileSystem.claim(*start).reserved != Reserved::No)
        return false;
    const Item &owner = fileSystem.item(fileSystem.claim(*start).owner);
    return &owner != &item && (entry.statedBlocks() == 0 || fileSystem.entry(owner).start() == entry.start());
}

bool hasFalseCount(const FileSystem &fileSystem, const Item &item)
{
    const DirectoryEntry entry = fileSystem.entry(item);
    return item.shape != Shape::Line && entry.isClosed() && !item.brokenChain() && !item.crossing &&
           entry.statedBlocks() != item.blockCount();
}

} // namespace shoebox::commodore::disk
