#include "formats/amstrad/cpm/editor.h"

#include "formats/amstrad/tr.h"
#include "formats/core/byte_writer.h"

namespace shoebox::amstrad {
namespace {

QByteArray inWholeRecords(const QByteArray &data)
{
    // Data that ends in the mark itself gets other padding, so that its end can still be told.
    const char padding = data.endsWith(endOfText) ? '\0' : endOfText;
    return data.leftJustified((data.size() + recordSize - 1) / recordSize * recordSize, padding);
}

/// `count` of the candidates, the blank ones first, in an order to be taken from the back.
template <class T, class IsBlank>
std::vector<T> preferringBlank(std::vector<T> candidates, qint64 count, IsBlank blank)
{
    if (count > 0)
        std::stable_partition(candidates.begin(), candidates.end(), blank);
    candidates.resize(static_cast<std::size_t>(count));
    std::ranges::sort(candidates, std::greater());
    return candidates;
}

template <class T>
T takeLast(std::vector<T> &from)
{
    const T last = from.back();
    from.pop_back();
    return last;
}

qint64 offsetOfSlot(Slot slot)
{
    return static_cast<qint64>(slot % DirectoryEntry::perSector) * DirectoryEntry::size;
}

} // namespace

Editor::Editor(const Volume &volume)
    : m_volume(volume)
    , m_layout(volume.layout())
    , m_entries(volume.entries())
    , m_claims(volume.claims())
{
}

bool Editor::exists(const FileName &name) const
{
    return std::ranges::any_of(m_entries, [&](const DirectoryEntry &entry) {
        return entry.kind == DirectoryEntry::Kind::File && entry.name == name;
    });
}

FileName Editor::unused(const FileName &name) const
{
    int copy = 1;
    while (exists(name.copy(copy)))
        ++copy;
    return name.copy(copy);
}

Status Editor::add(std::span<const NewFile> files)
{
    qint64 blockCount = 0;
    qint64 entryCount = 0;
    for (const NewFile &file : files) {
        blockCount += m_layout.blocksFor(file.data.size());
        entryCount += entriesFor(file.data.size());
    }
    SB_ASSIGN(Room room, findRoom(blockCount, entryCount));
    for (const NewFile &file : files)
        store(file, {}, {}, room);
    return {};
}

Status Editor::adopt(const FileName &name, const std::vector<int> &blocks)
{
    const qint64 size = std::ssize(blocks) * m_layout.blockSize;
    SB_ASSIGN(Room room, findRoom(0, entriesFor(size)));
    std::ranges::reverse(room.entries);
    list({name}, size, blocks, room.entries);
    return {};
}

void Editor::remove(const CpmFile &file)
{
    for (const Slot slot : file.entries)
        writeEntry(slot, QByteArray(1, blankByte));
}

Status Editor::rewrite(const CpmFile &file, const QByteArray &data)
{
    // Blanked and not deleted, or an entry that is left over would look like a file to bring back.
    for (const Slot slot : file.entries)
        writeEntry(slot, QByteArray(DirectoryEntry::size, blankByte));
    std::vector<int> blocks = file.blocks;
    blocks.resize(static_cast<std::size_t>(m_layout.blocksFor(data.size())));
    std::vector<Slot> entries = file.entries;
    entries.resize(std::min(entries.size(), static_cast<std::size_t>(entriesFor(data.size()))));

    // What the file keeps is held while room is found for the rest.
    const std::vector<int> claims = m_claims;
    for (int &block : blocks) {
        if (block == 0 || isClaimed(block) ||
            std::ssize(m_volume.sectorsOfBlock(block)) < m_layout.sectorsPerBlock())
            block = 0;
        else
            ++m_claims[static_cast<std::size_t>(block)];
    }
    for (const Slot slot : entries)
        m_entries[slot] = {.kind = DirectoryEntry::Kind::Junk};
    SB_ASSIGN(Room room,
              findRoom(std::ranges::count(blocks, 0), entriesFor(data.size()) - std::ssize(entries)));
    m_claims = claims;

    store({file.name, file.flags, data}, blocks, entries, room);
    return {};
}

Status Editor::updateHeader(const CpmFile &file, const AmsdosHeader &header)
{
    QByteArray data = m_volume.read(file);
    header.update(data);
    if (m_claims[static_cast<std::size_t>(file.blocks.front())] > 1)
        return fail(
            fill(Tr::tr("The header of “%1” lies in a block that another file has too. Repair the disc "
                        "first."),
                 file.name.text()));
    writeBlock(file.blocks.front(), data.first(amsdosHeaderSize));
    return {};
}

void Editor::rename(const CpmFile &file, const FileName &name)
{
    for (const Slot slot : file.entries)
        writeEntry(slot, DirectoryEntry::identity(name, m_entries[slot].flags));
}

void Editor::setFlag(const CpmFile &file, NameFlags flag, bool on)
{
    for (const Slot slot : file.entries) {
        const int flags = on ? m_entries[slot].flags | flag : m_entries[slot].flags & ~flag;
        writeEntry(slot, DirectoryEntry::identity(file.name, static_cast<NameFlags>(flags)));
    }
}

void Editor::reorder(std::span<const CpmFile *const> order)
{
    std::vector<Slot> places;
    std::vector<QByteArray> moved;
    for (const CpmFile *file : order) {
        for (const Slot slot : file->entries) {
            places.push_back(slot);
            moved.push_back(entryBytes(slot));
        }
    }
    std::ranges::sort(places);
    for (std::size_t i = 0; i < places.size(); ++i)
        writeEntry(places[i], moved[i]);
}

qint64 Editor::entriesFor(qint64 size) const
{
    return std::max<qint64>((size + m_layout.entryCapacity() - 1) / m_layout.entryCapacity(), 1);
}

Result<Editor::Room> Editor::findRoom(qint64 blockCount, qint64 entryCount) const
{
    using Kind = DirectoryEntry::Kind;
    if (blockCount > 0 && !m_volume.lostDirectorySectors().empty())
        return fail(
            ErrorKind::Damaged,
            Tr::tr("A part of the directory cannot be read, so it is unknown which blocks are free."));

    Room room;
    for (int block = 0; block < m_layout.blockCount(); ++block) {
        if (!isClaimed(block) && m_volume.isWritable(block))
            room.blocks.push_back(block);
    }
    for (Slot slot = 0; slot < m_entries.size(); ++slot) {
        if (m_entries[slot].kind == Kind::Blank || m_entries[slot].kind == Kind::Deleted)
            room.entries.push_back(slot);
    }
    if (const qint64 missing = blockCount - std::ssize(room.blocks); missing > 0) {
        return fail(ErrorKind::NoRoom,
                    fill(Tr::tr("The disc is short of %n block(s) of %1K: it has %2 free, and %3 are needed.",
                                nullptr, plural(missing)),
                         m_layout.blockSize / 1024, room.blocks.size(), blockCount));
    }
    if (const qint64 missing = entryCount - std::ssize(room.entries); missing > 0)
        return fail(ErrorKind::NoRoom,
                    Tr::tr("The directory is short of %n entry(ies).", nullptr, plural(missing)));

    return Room{
        preferringBlank(room.blocks, blockCount, [&](int block) { return m_volume.isBlankBlock(block); }),
        preferringBlank(room.entries, entryCount,
                        [&](Slot slot) { return m_entries[slot].kind == Kind::Blank; })};
}

void Editor::store(const NewFile &file, std::vector<int> blocks, std::vector<Slot> entries, Room &room)
{
    const QByteArray data = inWholeRecords(file.data);
    blocks.resize(static_cast<std::size_t>(m_layout.blocksFor(data.size())));
    qsizetype offset = 0;
    for (int &block : blocks) {
        if (block == 0)
            block = takeLast(room.blocks);
        writeBlock(block, data.mid(offset, m_layout.blockSize));
        offset += m_layout.blockSize;
    }
    while (std::ssize(entries) < entriesFor(data.size())) {
        entries.push_back(takeLast(room.entries));
        clearTimeStamps(entries.back());
    }
    list(file, data.size(), blocks, entries);
}

void Editor::list(const NewFile &file, qint64 size, std::span<const int> blocks,
                  std::span<const Slot> entries)
{
    qint64 offset = 0;
    for (const Slot slot : entries) {
        const qint64 length = std::min<qint64>(size - offset, m_layout.entryCapacity());
        const auto listed = blocks.subspan(static_cast<std::size_t>(offset / m_layout.blockSize),
                                           static_cast<std::size_t>(m_layout.blocksFor(length)));
        writeEntry(slot, DirectoryEntry::build(file.name, file.flags, offset, length, listed, m_layout));
        offset += length;
    }
}

QByteArray Editor::sectorData(SectorId id) const
{
    const auto written = m_writes.find(id);
    return written == m_writes.end() ? m_volume.disc().read(id) : written->second;
}

QByteArray Editor::entryBytes(Slot slot) const
{
    return sectorData(m_volume.sectorOfSlot(slot).value()).mid(offsetOfSlot(slot), DirectoryEntry::size);
}

void Editor::writeEntry(Slot slot, QByteArrayView bytes)
{
    countClaims(slot, -1);
    write(m_volume.sectorOfSlot(slot).value(), offsetOfSlot(slot), bytes);
    m_entries[slot] = DirectoryEntry::read(entryBytes(slot), m_layout, m_volume.blockLimit());
    countClaims(slot, 1);
}

void Editor::countClaims(Slot slot, int change)
{
    for (const int block : m_entries[slot].blocks) {
        if (m_entries[slot].holdsBlocks() && m_volume.isDataBlock(block))
            m_claims[static_cast<std::size_t>(block)] += change;
    }
}

void Editor::clearTimeStamps(Slot slot)
{
    // Where CP/M 3 keeps them, every fourth entry has ten bytes for each of the three before it.
    constexpr qint64 stampsSize = 10;
    const Slot stamps = slot | 3;
    if (m_entries[stamps].kind == DirectoryEntry::Kind::TimeStamps) {
        write(m_volume.sectorOfSlot(stamps).value(),
              offsetOfSlot(stamps) + 1 + static_cast<qint64>(slot % 4) * stampsSize,
              QByteArray(stampsSize, '\0'));
    }
}

void Editor::writeBlock(int block, QByteArrayView data)
{
    for (const SectorId id : m_volume.sectorsOfBlock(block)) {
        const QByteArrayView part = data.first(std::min<qsizetype>(data.size(), cpmSectorSize));
        if (!part.isEmpty())
            write(id, 0, part);
        data = data.sliced(part.size());
    }
}

void Editor::write(SectorId id, qint64 offset, QByteArrayView data)
{
    QByteArray sector = sectorData(id);
    ByteWriter(sector, offset).bytes(data);
    m_writes[id] = sector;
}

} // namespace shoebox::amstrad
