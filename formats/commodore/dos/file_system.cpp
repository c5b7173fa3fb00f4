#include "formats/commodore/dos/file_system.h"

#include "formats/commodore/petscii.h"

namespace shoebox::commodore::disk {
namespace {

/// Far more than a real disk has. It bounds the work that a wild link can cause.
constexpr int mostDirectorySectors = 512;

/// How much a sector looks like part of a directory.
struct DirectoryLikeness {
    int plausible = 0;
    int doubtful = 0;
    bool linksOn = false;
};

DirectoryLikeness directoryLikeness(const Disk &disk, SectorId sector)
{
    const Geometry &geometry = disk.geometry();
    const Link link = disk.linkIn(sector);
    DirectoryLikeness likeness{.linksOn = link.track == 0 || geometry.find(link)};
    for (const Slot slot : slotsOf(sector)) {
        const DirectoryEntry entry = slot.in(disk);
        if (entry.isFree())
            continue;
        const bool typed = (entry.typeByte() & type_byte::unusedBits) == 0 &&
                           entry.typeCode() <= DirectoryEntry::partitionCode;
        const bool placed =
            entry.start().track == 0 || entry.statedBlocks() == 0 || geometry.find(entry.start());
        ++(entry.isClosed() && typed && placed ? likeness.plausible : likeness.doubtful);
    }
    return likeness;
}

/// CP/M, Forth and track loaders use the sectors for other things, which must not be listed as files.
bool hasDirectory(const Disk &disk, const Volume &volume)
{
    const SectorId first = disk.geometry().at(volume.firstDirectorySector);
    if (disk.isMissing(volume.header) || disk.isMissing(first))
        return false;
    const DirectoryLikeness likeness = directoryLikeness(disk, first);
    return likeness.plausible > likeness.doubtful ||
           ((likeness.linksOn || likeness.doubtful == 0) && volume.hasSaneHeader(disk));
}

/// Whether a directory's link has led into data.
bool isPlainlyData(const Disk &disk, const Volume &volume, SectorId sector)
{
    const DirectoryLikeness likeness = directoryLikeness(disk, sector);
    const bool atHome = disk.geometry().linkTo(sector).track == volume.directoryTrack;
    return likeness.doubtful > likeness.plausible + 1 && !(atHome && likeness.linksOn);
}

} // namespace

FileSystem::FileSystem(Disk disk)
    : m_disk(std::move(disk))
    , m_directories{{Volume::ofDisk(m_disk)}}
    , m_claims(geometry().all().size())
{
    m_exists = hasDirectory(m_disk, root());
    if (!m_exists)
        return;
    ChainWalker walker(m_disk);
    // Reading one directory may add others.
    for (std::size_t index = 0; index < m_directories.size(); ++index)
        readDirectory(index, walker);
    traceItems(walker);
    reserveBootSectors();
}

void FileSystem::readDirectory(std::size_t index, ChainWalker &walker)
{
    const Volume volume = m_directories[index].volume;
    m_claims[indexOf(volume.header)].reserved = Reserved::Header;
    for (const SectorId sector : volume.bamSectors)
        m_claims[indexOf(sector)].reserved = Reserved::Bam;

    const SectorId first = geometry().at(volume.firstDirectorySector);
    const auto isForeign = [&](SectorId sector) {
        return claim(sector).isUsed() || (sector != first && (++m_directorySectors > mostDirectorySectors ||
                                                              isPlainlyData(m_disk, volume, sector)));
    };
    walker.forget();
    Chain chain = walker.walk(volume.firstDirectorySector, isForeign);

    const std::size_t firstItem = m_items.size();
    m_items.reserve(firstItem + chain.blocks.size() * slotsPerSector);
    for (const SectorId sector : chain.blocks)
        readEntries(index, sector, false);
    const auto border = volume.border(m_disk);
    if (border && !claim(*border).isUsed() && !isPlainlyData(m_disk, volume, *border))
        readEntries(index, *border, true);
    m_directories[index].chain = std::move(chain);

    for (std::size_t i = firstItem; i < m_items.size(); ++i) {
        if (m_items[i].shape == Shape::Partition)
            enterPartition(m_items[i]);
    }
}

void FileSystem::readEntries(std::size_t directory, SectorId sector, bool onBorder)
{
    m_claims[indexOf(sector)].reserved = onBorder ? Reserved::Border : Reserved::Directory;
    for (const Slot slot : slotsOf(sector)) {
        if (const DirectoryEntry found = slot.in(m_disk); !found.isFree())
            m_items.push_back({.slot = slot,
                               .directory = directory,
                               .shape = shapeOf(found, geometry()),
                               .onBorder = onBorder});
    }
}

void FileSystem::enterPartition(Item &item)
{
    auto volume = Volume::ofPartition(m_disk, entry(item).start(), entry(item).statedBlocks());
    if (!volume || m_disk.isMissing(volume->header))
        return;
    // Only tracks that are the parent's to give, so that subdirectories never overlap.
    for (int track = volume->firstTrack; track <= volume->lastTrack; ++track) {
        if (directoryCovering(track) != item.directory ||
            !m_directories[item.directory].volume.holdsFiles(track))
            return;
    }
    item.shape = Shape::Folder;
    m_directories.push_back({.volume = std::move(*volume), .folder = idOf(item)});
}

void FileSystem::traceItems(ChainWalker &walker)
{
    // The first to claim a block is its owner, so the surest entries go first.
    const auto rankOf = [&](const Item &item) {
        return item.isPartition() ? 0 : entry(item).is(CbmType::Del) ? 2 : entry(item).isClosed() ? 1 : 3;
    };
    for (int rank = 0; rank <= 3; ++rank) {
        for (Item &item : m_items) {
            if (rankOf(item) != rank)
                continue;
            if (rank <= 1)
                trace(item, m_disk, walker);
            else
                traceUnsure(item, walker);
            if (item.shape != Shape::Folder)
                claimBlocks(item);
        }
    }
}

/// A DEL line may point anywhere, and the chain of an unclosed file runs on into whatever was there before.
void FileSystem::traceUnsure(Item &item, ChainWalker &walker)
{
    const auto isTaken = [this](SectorId id) { return claim(id).isUsed(); };
    const auto start = geometry().find(entry(item).start());
    if (!entry(item).is(CbmType::Del)) {
        trace(item, m_disk, walker, start && isTaken(*start) ? ChainWalker::Stop() : isTaken);
        return;
    }
    trace(item, m_disk, walker, isTaken);
    if (!start || !item.data.isSound() || isMarkedFree(*start).value_or(true)) {
        item.shape = Shape::Line;
        item.data = {};
    }
}

void FileSystem::claimBlocks(Item &item)
{
    const EntryId id = idOf(item);
    item.forEachBlock([&](SectorId block) {
        Claim &claimed = m_claims[indexOf(block)];
        if (claimed.isUsed() && !item.crossing)
            item.crossing = block;
        if (claimed.users++ == 0)
            claimed.owner = id;
    });
}

/// A C128 starts from 1/0, which says how many of the following sectors to load as well.
void FileSystem::reserveBootSectors()
{
    constexpr int extraSectorsOffset = 6;
    const QByteArrayView boot = m_disk.sector(SectorId{0});
    if (!boot.startsWith("CBM") || m_claims.front().isUsed())
        return;
    for (std::size_t index = 0; index <= byteAt(boot, extraSectorsOffset); ++index) {
        if (!m_claims[index].isUsed())
            m_claims[index].reserved = Reserved::Boot;
    }
}

std::size_t FileSystem::directoryOf(std::optional<EntryId> folder) const
{
    const auto found = std::ranges::find(m_directories, folder, &Directory::folder);
    return found == m_directories.end() ? 0 : static_cast<std::size_t>(found - m_directories.begin());
}

std::optional<std::size_t> FileSystem::directoryCovering(int track) const
{
    for (std::size_t index = m_directories.size(); m_exists && index-- > 0;) {
        if (m_directories[index].volume.covers(track))
            return index;
    }
    return std::nullopt;
}

std::optional<bool> FileSystem::isMarkedFree(SectorId id) const
{
    const Link link = geometry().linkTo(id);
    const auto directory = directoryCovering(link.track);
    return directory ? std::optional(m_directories[*directory].volume.isFree(m_disk, link)) : std::nullopt;
}

Name FileSystem::nameOf(const Item &item) const
{
    return {entry(item).name(), item.isGeos() ? &asciiCharset() : &petsciiUpper()};
}

bool FileSystem::liesInside(const Item &item, const std::set<EntryId> &folders) const
{
    const auto folder = m_directories[item.directory].folder;
    return folder && (folders.contains(*folder) || liesInside(this->item(*folder), folders));
}

std::optional<SectorId> FileSystem::unreadableBlock(const Item &item) const
{
    std::optional<SectorId> found;
    if (m_disk.errorBytes().isEmpty() || item.shape == Shape::Folder)
        return found;
    item.forEachBlock([&](SectorId block) {
        if (!found && m_disk.error(block) != ReadError::None)
            found = block;
    });
    return found;
}

} // namespace shoebox::commodore::disk
