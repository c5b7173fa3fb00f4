// The drives allocate alike. A file starts on the track with room that is nearest to the directory, at its
// lowest free sector. It stays on a track while there is room and then moves outwards, keeping the sector
// number; past the edge it goes on beside the directory, on the other side. Each step adds the interleave,
// wraps, and takes the first free sector from there.

#include "formats/commodore/dos/editor.h"

#include "formats/commodore/tr.h"

namespace shoebox::commodore::disk {

Editor::Editor(const FileSystem &fileSystem)
    : m_fileSystem(fileSystem)
    , m_disk(fileSystem.disk())
    , m_claims(fileSystem.claims())
    , m_withheld(m_claims.size())
    , m_keepers(1)
{
    for (int track = 1; track <= geometry().tracks(); ++track) {
        const auto keeper = fileSystem.directoryCovering(track);
        m_keepers.push_back(keeper);
        // A count of zero hides a track from the drive, whatever the bits say.
        const bool open = keeper && volumeOf(*keeper).statedFree(m_disk, track) > 0;
        const quint64 bits = open ? volumeOf(*keeper).freeBits(m_disk, track) : 0;
        for (int sector = 0; sector < geometry().sectorsOn(track); ++sector) {
            m_wasUsed.push_back(m_claims[m_wasUsed.size()].isUsed());
            m_wasFree.push_back((bits >> sector & 1) != 0);
        }
    }
    // New data where a broken directory or an unused border points could pass for entries.
    for (const Directory &directory : fileSystem.directories()) {
        for (const auto astray : {geometry().find(directory.chain.next), directory.volume.border(m_disk)}) {
            if (astray)
                withhold(*astray);
        }
    }
}

const Volume &Editor::volumeOf(std::size_t directory) const
{
    return m_fileSystem.directories()[directory].volume;
}

void Editor::release(const Item &item)
{
    item.forEachBlock([this](SectorId block) { --m_claims[indexOf(block)].users; });
}

void Editor::remove(const Item &item)
{
    if (item.shape == Shape::Folder)
        dissolve(item);
    else
        release(item);
    item.slot.writeByte(m_disk, DirectoryEntry::typeOffset, 0);
}

/// Returns the tracks to the parent. Nothing on them is written, so the folder can be restored.
void Editor::dissolve(const Item &folder)
{
    const std::size_t inner = m_fileSystem.directoryOf(m_fileSystem.idOf(folder));
    for (const Item &item : m_fileSystem.items()) {
        if (item.directory != inner)
            continue;
        if (item.shape == Shape::Folder)
            dissolve(item);
        else
            release(item);
    }
    for (const SectorId block : folder.data.blocks) {
        m_keepers[static_cast<std::size_t>(geometry().linkTo(block).track)] = folder.directory;
        m_wasUsed[indexOf(block)] = true;
        m_claims[indexOf(block)].reserved = Reserved::No;
    }
}

bool Editor::reclaim(SectorId id)
{
    Claim &claim = m_claims[indexOf(id)];
    if (claim.isUsed())
        return false;
    claim.users = 1;
    return true;
}

bool Editor::isAvailable(SectorId id) const
{
    const std::size_t index = indexOf(id);
    return (m_wasFree[index] || m_wasUsed[index]) && !m_claims[index].isUsed() && !m_withheld[index] &&
           m_disk.isReadable(id);
}

bool Editor::isFileTrackOf(std::size_t directory, int track) const
{
    return volumeOf(directory).holdsFiles(track) && m_keepers[static_cast<std::size_t>(track)] == directory;
}

std::optional<SectorId> Editor::availableFrom(Link link) const
{
    const int sectors = geometry().sectorsOn(link.track);
    for (int step = 0; step < sectors; ++step) {
        if (const SectorId id = geometry().at({link.track, (link.sector + step) % sectors}); isAvailable(id))
            return id;
    }
    return std::nullopt;
}

std::optional<SectorId> Editor::availableAfter(Link link, int interleave) const
{
    link.sector += interleave;
    if (const int sectors = geometry().sectorsOn(link.track); link.sector >= sectors)
        link.sector = std::max(link.sector - sectors - 1, 0);
    return availableFrom(link);
}

std::optional<SectorId> Editor::firstBlock(std::size_t directory) const
{
    const int home = volumeOf(directory).directoryTrack;
    for (int distance = 1; distance < geometry().tracks(); ++distance) {
        for (const int track : {home - distance, home + distance}) {
            if (const auto id = isFileTrackOf(directory, track) ? availableFrom({track, 0}) : std::nullopt)
                return id;
        }
    }
    return std::nullopt;
}

std::optional<SectorId> Editor::nextBlock(std::size_t directory, Link previous) const
{
    constexpr int edgesUntilFull = 3;
    const Volume &volume = volumeOf(directory);
    Link at = previous;
    for (int edges = 0; edges < edgesUntilFull;) {
        if (isFileTrackOf(directory, at.track)) {
            if (const auto id = availableAfter(at, geometry().traits().fileInterleave))
                return id;
        }
        const int step = at.track < volume.directoryTrack ? -1 : 1;
        at.track += step;
        if (!volume.covers(at.track)) {
            at = {volume.directoryTrack - step, 0};
            ++edges;
        }
    }
    return std::nullopt;
}

SectorId Editor::allocate(std::size_t directory, std::optional<SectorId> previous)
{
    std::optional<SectorId> id;
    if (m_lacking == 0)
        id = previous ? nextBlock(directory, geometry().linkTo(*previous)) : firstBlock(directory);
    ++(id && reclaim(*id) ? m_allocated : m_lacking);
    return id.value_or(SectorId());
}

Status Editor::checkRoom() const
{
    if (m_lacking == 0)
        return {};
    return fail(ErrorKind::NoRoom,
                fill(Tr::tr("The disk lacks %n block(s): this needs %1, and there is room for %2.", nullptr,
                            plural(m_lacking)),
                     m_allocated + m_lacking, m_allocated));
}

int Editor::room(std::size_t directory) const
{
    return static_cast<int>(std::ranges::count_if(geometry().all(), [&](SectorId id) {
        return isAvailable(id) && isFileTrackOf(directory, geometry().linkTo(id).track);
    }));
}

/// Away from the directory track, a sector that a file has too is more likely the file's.
bool Editor::isWritableDirectorySector(std::size_t directory, SectorId id) const
{
    const bool atHome = geometry().linkTo(id).track == volumeOf(directory).directoryTrack;
    return m_disk.isReadable(id) && (atHome || m_claims[indexOf(id)].users == 0);
}

Result<std::vector<Slot>> Editor::takeSlots(std::size_t directory, std::size_t count)
{
    const Chain &chain = m_fileSystem.directories()[directory].chain;
    std::vector<Slot> taken;
    const auto takeFrom = [&](SectorId sector) {
        for (const Slot slot : slotsOf(sector)) {
            if (taken.size() < count && slot.in(m_disk).isFree()) {
                slot.write(m_disk, DirectoryEntry::typeOffset,
                           QByteArray(DirectoryEntry::size - linkSize, '\0'));
                taken.push_back(slot);
            }
        }
    };
    for (const SectorId sector : chain.blocks) {
        if (isWritableDirectorySector(directory, sector))
            takeFrom(sector);
    }
    if (taken.size() == count)
        return taken;
    if (!chain.isSound() || !isWritableDirectorySector(directory, chain.blocks.back()))
        return fail(
            ErrorKind::Damaged,
            Tr::tr("The directory must grow for this, and its end is damaged. Repair the disk first."));

    for (SectorId last = chain.blocks.back(); taken.size() < count;) {
        const Link from{volumeOf(directory).directoryTrack, geometry().linkTo(last).sector};
        const auto added = availableAfter(from, geometry().traits().directoryInterleave);
        if (!added || !reclaim(*added)) {
            return fail(ErrorKind::NoRoom, Tr::tr("The directory is full: it lacks room for %n entry(ies).",
                                                  nullptr, plural(count - taken.size())));
        }
        m_disk.clear(*added);
        m_disk.writeLink(*added, 0, fullLastBlock);
        m_disk.writeLink(last, 0, geometry().linkTo(*added));
        takeFrom(*added);
        last = *added;
    }
    return taken;
}

void Editor::markFree(SectorId id, bool free)
{
    const Link link = geometry().linkTo(id);
    if (const auto keeper = m_keepers[static_cast<std::size_t>(link.track)])
        volumeOf(*keeper).setFree(m_disk, link, free);
}

Disk Editor::finish()
{
    for (const SectorId id : geometry().all()) {
        if (const bool used = m_claims[indexOf(id)].isUsed(); used != m_wasUsed[indexOf(id)])
            markFree(id, !used);
    }
    return m_disk;
}

} // namespace shoebox::commodore::disk
