#include "formats/amstrad/cpm/volume.h"

namespace shoebox::amstrad {

bool CpmFile::has(Fault::Kind kind) const
{
    return std::ranges::find(faults, kind, &Fault::kind) != faults.end();
}

bool CpmFile::hasHoles() const
{
    return std::ranges::find(blocks, 0) != blocks.end() || has(Fault::Kind::AbsentSector);
}

qint64 CpmFile::trueSize() const
{
    return header ? std::min(size, amsdosHeaderSize + header->length) : size;
}

Volume::Volume(const Disc &disc, const Layout &layout)
    : m_disc(&disc)
    , m_layout(layout)
{
    mapSectors();
    readDirectory();
}

std::optional<Volume> Volume::mount(const Disc &disc)
{
    for (const Layout &layout : possibleLayouts(disc)) {
        Volume volume(disc, layout);
        if (volume.makesSense()) {
            volume.findFiles();
            volume.findCrossLinks();
            return volume;
        }
    }
    return std::nullopt;
}

void Volume::mapSectors()
{
    // Tools fill tracks 40 and 41 with blocks that the layout does not count, and AMSDOS reads them.
    constexpr int extraCylinders = 3;
    const int cylinders =
        std::clamp(m_disc->cylinders(), m_layout.cylinders, m_layout.cylinders + extraCylinders);
    for (int position = m_layout.reservedTracks; position < cylinders * m_layout.sides; ++position) {
        const std::size_t start = m_sectors.size();
        m_sectors.resize(start + static_cast<std::size_t>(m_layout.sectorsPerTrack));
        const Track *track = m_disc->track(position / m_layout.sides, position % m_layout.sides);
        // Backwards, so that the first of two sectors with one ID wins.
        for (int i = track ? track->sectorCount - 1 : -1; i >= 0; --i) {
            const SectorInfo &info = m_disc->info(sectorOf(*track, i));
            const int offset = info.record - m_layout.firstSector;
            if (offset >= 0 && offset < m_layout.sectorsPerTrack && info.sizeCode == cpmSizeCode &&
                info.size() == cpmSectorSize)
                m_sectors[start + static_cast<std::size_t>(offset)] = sectorOf(*track, i);
        }
    }
}

void Volume::readDirectory()
{
    using Kind = DirectoryEntry::Kind;
    for (int logical = 0; logical < m_layout.directoryBlocks * m_layout.sectorsPerBlock(); ++logical) {
        std::array<DirectoryEntry, DirectoryEntry::perSector> found;
        if (const auto id = sector(logical)) {
            const QByteArray data = m_disc->read(*id);
            qsizetype offset = 0;
            for (DirectoryEntry &entry : found) {
                entry = DirectoryEntry::read(QByteArrayView(data).sliced(offset, DirectoryEntry::size),
                                             m_layout, blockLimit());
                offset += DirectoryEntry::size;
            }
        }
        // In a sector of other data, some bytes look like an entry by chance.
        if (std::ranges::count(found, Kind::Junk, &DirectoryEntry::kind) > DirectoryEntry::perSector / 2) {
            m_lostSectors.push_back(logical);
            std::ranges::replace_if(
                found, [&](const DirectoryEntry &entry) { return !entry.isConvincing(m_layout); },
                DirectoryEntry());
        }
        std::ranges::move(found, std::back_inserter(m_entries));
    }
}

bool Volume::makesSense() const
{
    if (m_lostSectors.size() * DirectoryEntry::perSector == m_entries.size())
        return false;
    if (std::ranges::any_of(m_entries,
                            [&](const DirectoryEntry &entry) { return entry.isConvincing(m_layout); }))
        return true;
    // Several systems count their sectors from 1. Where this layout's directory is blank but one follows a
    // few tracks on, as on a Vortex disc, the layout is another, and adding a file would overwrite that
    // directory.
    constexpr int mostReservedTracks = 4;
    for (int track = 1; m_layout.firstSector == 1 && track <= mostReservedTracks && isBlankBlock(0);
         ++track) {
        const auto id = sector(track * m_layout.sectorsPerTrack);
        if (id && DirectoryEntry::read(m_disc->read(*id).first(DirectoryEntry::size), m_layout, blockLimit())
                          .kind == DirectoryEntry::Kind::File)
            return false;
    }
    // With no sound file to go by, the start of the directory must be in order.
    const auto first = std::span(m_entries).first(DirectoryEntry::perSector);
    const auto odd = std::ranges::count_if(first, [](const DirectoryEntry &entry) {
        return entry.kind == DirectoryEntry::Kind::Junk || (entry.holdsBlocks() && !entry.plausible);
    });
    return odd <= DirectoryEntry::perSector / 4;
}

void Volume::findFiles()
{
    m_claims.resize(static_cast<std::size_t>(blockLimit()));
    std::map<std::pair<int, QByteArray>, std::vector<Slot>> byName;
    for (Slot slot = 0; slot < m_entries.size(); ++slot) {
        const DirectoryEntry &entry = m_entries[slot];
        if (entry.kind == DirectoryEntry::Kind::File)
            byName[{entry.name.user, entry.name.padded}].push_back(slot);
        for (const int block : entry.blocks) {
            if (entry.holdsBlocks() && isDataBlock(block))
                ++m_claims[static_cast<std::size_t>(block)];
        }
    }
    for (auto &[name, entries] : byName)
        m_files.push_back(assemble(std::move(entries)));
    std::ranges::sort(m_files, {}, [](const CpmFile &file) { return file.entries.front(); });
}

void Volume::findCrossLinks()
{
    std::vector<bool> seen(m_claims.size());
    for (CpmFile &file : m_files) {
        // Catalogue art lists any blocks, to show a size or to fill the disc.
        if (file.name.hasControlCodes())
            continue;
        for (const int block : file.blocks) {
            if (block != 0 && seen[static_cast<std::size_t>(block)]) {
                const auto slot = std::ranges::find_if(file.entries, [&](Slot candidate) {
                    return std::ranges::count(m_entries[candidate].blocks, block) > 0;
                });
                file.faults.push_back({Fault::Kind::CrossLink, *slot, block});
            }
            seen[static_cast<std::size_t>(block)] = true;
        }
    }
}

CpmFile Volume::assemble(std::vector<Slot> entries) const
{
    const auto position = [&](Slot slot) { return m_entries[slot].position(m_layout); };
    std::ranges::sort(entries, {}, [&](Slot slot) { return std::pair(position(slot), slot); });
    CpmFile file{m_entries[entries.front()].name, m_entries[entries.front()].flags, entries};

    std::vector<Slot> used;
    for (const Slot slot : entries) {
        const DirectoryEntry &entry = m_entries[slot];
        // CP/M opens an empty extent after a full one, and decorative lines repeat.
        if (entry.blocks.empty() && entry.records == 0)
            continue;
        if (!used.empty() && position(used.back()) == position(slot))
            file.faults.push_back({Fault::Kind::DuplicateExtent, slot, entry.extent});
        else
            used.push_back(slot);
    }
    for (const Slot slot : used)
        appendEntry(file, slot, slot == used.back());

    if (!file.blocks.empty() && file.blocks.front() != 0) {
        if (const auto first = sector(file.blocks.front() * m_layout.sectorsPerBlock()))
            file.header = AmsdosHeader::read(m_disc->read(*first));
    }
    return file;
}

void Volume::appendEntry(CpmFile &file, Slot slot, bool isLast) const
{
    const DirectoryEntry &entry = m_entries[slot];
    if (const qint64 start = qint64{entry.position(m_layout)} * m_layout.entryCapacity(); start > file.size) {
        file.faults.push_back(
            {Fault::Kind::MissingExtent, slot, static_cast<int>(file.size / logicalExtentSize)});
        // A hole larger than the disc is a wrong counter.
        if (start < m_layout.capacity() && !entry.blocks.empty())
            file.size = start;
        file.blocks.resize(static_cast<std::size_t>(file.size / m_layout.blockSize));
    }

    const int claimed = entry.length(m_layout);
    const auto listed = static_cast<int>(entry.blocks.size());
    if (!entry.addsUp(m_layout) || (!isLast && claimed != m_layout.entryCapacity()))
        file.faults.push_back({Fault::Kind::RecordCount, slot, entry.extent});

    const int length = isLast ? std::min(claimed, listed * m_layout.blockSize) : m_layout.entryCapacity();
    for (int i = 0; i < m_layout.blocksFor(length); ++i) {
        const int block = i < listed ? entry.blocks[static_cast<std::size_t>(i)] : 0;
        if (isDataBlock(block))
            checkSectors(file, slot, block);
        else if (block != 0)
            file.faults.push_back({Fault::Kind::BlockOutOfRange, slot, block});
        file.blocks.push_back(isDataBlock(block) ? block : 0);
    }
    file.size += length;
}

void Volume::checkSectors(CpmFile &file, Slot slot, int block) const
{
    for (int i = 0; i < m_layout.sectorsPerBlock(); ++i) {
        const auto id = sector(block * m_layout.sectorsPerBlock() + i);
        if (!id || m_disc->info(*id).hasReadError()) {
            file.faults.push_back({id ? Fault::Kind::BadSector : Fault::Kind::AbsentSector, slot, block});
            return;
        }
    }
}

QByteArray Volume::read(const CpmFile &file) const
{
    QByteArray data;
    for (const int block : file.blocks) {
        for (int i = 0; i < m_layout.sectorsPerBlock(); ++i) {
            const auto id = block == 0 ? std::nullopt : sector(block * m_layout.sectorsPerBlock() + i);
            data += id ? m_disc->read(*id) : QByteArray(cpmSectorSize, '\0');
        }
    }
    data.truncate(file.size);
    return data;
}

bool Volume::hasEntryOf(DirectoryEntry::Kind kind) const
{
    return std::ranges::find(m_entries, kind, &DirectoryEntry::kind) != m_entries.end();
}

std::optional<SectorId> Volume::sector(int logical) const
{
    return logical < std::ssize(m_sectors) ? m_sectors[static_cast<std::size_t>(logical)] : std::nullopt;
}

std::optional<SectorId> Volume::sectorOfSlot(Slot slot) const
{
    return sector(static_cast<int>(slot / DirectoryEntry::perSector));
}

std::vector<SectorId> Volume::sectorsOfBlock(int block) const
{
    std::vector<SectorId> ids;
    for (int i = 0; i < m_layout.sectorsPerBlock(); ++i) {
        if (const auto id = sector(block * m_layout.sectorsPerBlock() + i))
            ids.push_back(*id);
    }
    return ids;
}

int Volume::blockLimit() const
{
    return static_cast<int>(m_sectors.size()) / m_layout.sectorsPerBlock();
}

bool Volume::isDataBlock(int block) const
{
    return block >= m_layout.directoryBlocks && block < blockLimit();
}

bool Volume::isWritable(int block) const
{
    for (int i = 0; i < m_layout.sectorsPerBlock(); ++i) {
        const auto id = sector(block * m_layout.sectorsPerBlock() + i);
        if (!id)
            return false;
        if (const SectorInfo &info = m_disc->info(*id);
            info.hasReadError() || info.isDeleted() || info.readings() > 1)
            return false;
    }
    return block >= m_layout.directoryBlocks && block < m_layout.blockCount();
}

bool Volume::isBlankBlock(int block) const
{
    return std::ranges::all_of(sectorsOfBlock(block), [&](SectorId id) { return isBlank(m_disc->read(id)); });
}

int Volume::freeBlocks() const
{
    int count = 0;
    for (int block = 0; block < m_layout.blockCount(); ++block)
        count += m_claims[static_cast<std::size_t>(block)] == 0 && isWritable(block) ? 1 : 0;
    return count;
}

} // namespace shoebox::amstrad
