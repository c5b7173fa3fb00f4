#include "formats/commodore/dos/file_writer.h"

#include "formats/commodore/dos/side_sectors.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::disk {
namespace {

using Blocks = std::vector<SectorId>;

/// Even a chain without data has a block. One that keeps its size keeps an empty last block too.
std::size_t chainLength(const Chain &old, qint64 size)
{
    if (old.size == size && !old.blocks.empty())
        return old.blocks.size();
    return static_cast<std::size_t>(std::max<qint64>(blocksFor(size), 1));
}

std::size_t recordLength(const Item &old, const Contents &contents, std::size_t number)
{
    const GeosRecord &record = contents.records[number];
    if (record.state != GeosRecord::State::Used)
        return 0;
    return chainLength(number < old.records.size() ? old.records[number] : Chain(), record.data.size());
}

class Planner {
public:
    Planner(Editor &editor, const Item &old, const Contents &contents)
        : m_editor(editor)
        , m_old(old)
        , m_contents(contents)
        , m_item{.slot = old.slot, .directory = old.directory, .shape = contents.shape}
    {
        if (contents.shape != Shape::Line && contents.shape != Shape::GeosVlir)
            m_length = chainLength(old.data, contents.data.size());
    }

    Item plan()
    {
        // All that stays is taken back first, or a chain that grows could be given the blocks of another.
        keepOldBlocks();
        if (m_item.isGeos())
            ensure(m_item.infoBlock);
        if (m_item.shape == Shape::GeosVlir)
            ensure(m_item.recordIndex);
        if (m_item.shape == Shape::Relative)
            growRelative();
        grow(m_item.data.blocks, m_length);
        for (std::size_t number = 0; number < m_item.records.size(); ++number)
            grow(m_item.records[number].blocks, recordLength(m_old, m_contents, number));
        return m_item;
    }

private:
    Blocks keep(const Blocks &old, std::size_t length)
    {
        Blocks kept;
        while (kept.size() < std::min(length, old.size()) && m_editor.reclaim(old[kept.size()]))
            kept.push_back(old[kept.size()]);
        return kept;
    }

    std::optional<SectorId> keep(std::optional<SectorId> old)
    {
        return old && m_editor.reclaim(*old) ? old : std::nullopt;
    }

    void keepOldBlocks()
    {
        m_item.data.blocks = keep(m_old.data.blocks, m_length);
        if (m_item.shape == Shape::Relative) {
            m_item.sideSectors = keep(m_old.sideSectors, sideSectorsFor(m_length));
            m_item.superSideSector = keep(m_old.superSideSector);
        }
        if (m_item.isGeos())
            m_item.infoBlock = keep(m_old.infoBlock);
        if (m_item.shape == Shape::GeosVlir)
            m_item.recordIndex = keep(m_old.recordIndex);
        m_item.records.resize(m_contents.records.size());
        for (std::size_t number = 0; number < std::min(m_item.records.size(), m_old.records.size()); ++number)
            m_item.records[number].blocks =
                keep(m_old.records[number].blocks, recordLength(m_old, m_contents, number));
    }

    SectorId allocateAfter(std::optional<SectorId> previous)
    {
        return m_editor.allocate(m_item.directory, previous);
    }

    void ensure(std::optional<SectorId> &block)
    {
        if (!block)
            block = allocateAfter(m_last);
        m_last = block;
    }

    void grow(Blocks &blocks, std::size_t length)
    {
        if (!blocks.empty())
            m_last = blocks.back();
        while (blocks.size() < length) {
            m_last = allocateAfter(m_last);
            blocks.push_back(*m_last);
        }
    }

    /// The drive takes each side sector next to the first block that it lists. For all but the first, it has
    /// already taken the block after that.
    void growRelative()
    {
        const std::size_t needed = sideSectorsFor(m_length);
        // A file that an older drive or tool wrote stays without a super side sector while it can.
        const bool usual = m_editor.geometry().traits().superSideSectors &&
                           (m_old.sideSectors.empty() || needed > sideSectorsPerGroup);
        for (std::size_t number = 0; number < needed; ++number) {
            const std::size_t first = number * blocksPerSideSector;
            grow(m_item.data.blocks, std::min(m_length, number == 0 ? 1 : first + 2));
            if (number >= m_item.sideSectors.size())
                m_item.sideSectors.push_back(allocateAfter(m_item.data.blocks[first]));
            if (!m_item.superSideSector && (usual || m_old.superSideSector))
                m_item.superSideSector = allocateAfter(m_item.data.blocks[first]);
        }
    }

    Editor &m_editor;
    const Item &m_old;
    const Contents &m_contents;
    Item m_item;
    std::size_t m_length = 0;
    std::optional<SectorId> m_last;
};

void writeChain(Disk &disk, const Blocks &old, const Blocks &blocks, QByteArrayView data)
{
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const bool kept = i < old.size() && old[i] == blocks[i];
        if (!kept)
            disk.clear(blocks[i]);
        const QByteArrayView piece = data.first(std::min<qint64>(data.size(), blockPayload));
        data = data.sliced(piece.size());
        disk.write(blocks[i], linkSize, piece);
        // Both 00 00 and 00 01 end a chain with an empty block.
        if (i + 1 < blocks.size())
            disk.writeLink(blocks[i], 0, disk.geometry().linkTo(blocks[i + 1]));
        else if (!kept || !piece.isEmpty() || disk.linkIn(blocks[i]) != Link())
            disk.writeLink(blocks[i], 0, {0, static_cast<int>(piece.size()) + 1});
    }
}

void startSingleBlock(Disk &disk, std::optional<SectorId> old, SectorId block)
{
    if (old == block)
        return;
    disk.clear(block);
    disk.writeLink(block, 0, fullLastBlock);
}

void writeRecords(Disk &disk, const Item &old, const Item &planned, const Contents &contents)
{
    const SectorId index = planned.recordIndex.value();
    startSingleBlock(disk, old.recordIndex, index);
    for (std::size_t number = 0; number < planned.records.size(); ++number) {
        const Blocks &blocks = planned.records[number].blocks;
        const int offset = linkSize * static_cast<int>(number + 1);
        const Link stored = Link::at(disk.sector(index), offset);
        writeChain(disk, number < old.records.size() ? old.records[number].blocks : Blocks(), blocks,
                   contents.records[number].data);
        if (!blocks.empty())
            disk.writeLink(index, offset, disk.geometry().linkTo(blocks.front()));
        else if (contents.records[number].state == GeosRecord::State::Unused)
            disk.writeLink(index, offset, {});
        else if (stored.track != 0 || stored.sector == 0)
            disk.writeLink(index, offset, fullLastBlock);
    }
}

void writeRelativeIndex(Disk &disk, const Item &old, const Item &planned, int recordSize)
{
    const Slot &slot = planned.slot;
    slot.writeLink(disk, DirectoryEntry::sideOffset,
                   disk.geometry().linkTo(planned.superSideSector.value_or(planned.sideSectors.front())));
    slot.writeByte(disk, DirectoryEntry::recordSizeOffset, recordSize);
    if (old.data.blocks != planned.data.blocks || old.sideSectors != planned.sideSectors ||
        wrongSideSector(planned, disk))
        writeSideSectors(disk, planned, recordSize);
}

} // namespace

Status checkRelativeSize(const Geometry &geometry, qint64 size)
{
    constexpr qint64 mostBlocks = qint64{sideSectorsPerGroup} * blocksPerSideSector;
    if (geometry.traits().superSideSectors || blocksFor(size) <= mostBlocks)
        return {};
    return fail(
        ErrorKind::NoRoom,
        fill(Tr::tr("On this kind of disk a REL file has at most %1 blocks of data, and this one has %2."),
             mostBlocks, blocksFor(size)));
}

Result<Item> planItem(Editor &editor, const Item &old, const Contents &contents)
{
    if (contents.shape == Shape::Relative && !old.superSideSector)
        SB_TRY(checkRelativeSize(editor.geometry(), contents.data.size()));
    return Planner(editor, old, contents).plan();
}

void writeItem(Disk &disk, const Item &old, const Item &planned, const Contents &contents)
{
    if (planned.shape == Shape::Line)
        return;
    const Geometry &geometry = disk.geometry();
    const Slot &slot = planned.slot;
    writeChain(disk, old.data.blocks, planned.data.blocks, contents.data);
    slot.writeLink(disk, DirectoryEntry::startOffset,
                   geometry.linkTo(planned.recordIndex ? *planned.recordIndex : planned.data.blocks.front()));

    if (planned.shape == Shape::Relative) {
        writeRelativeIndex(disk, old, planned, contents.recordSize);
    } else if (old.shape == Shape::Relative) {
        slot.writeLink(disk, DirectoryEntry::sideOffset, {});
        slot.writeByte(disk, DirectoryEntry::recordSizeOffset, 0);
    }
    if (planned.infoBlock) {
        startSingleBlock(disk, old.infoBlock, *planned.infoBlock);
        disk.write(*planned.infoBlock, linkSize, contents.info);
        slot.writeLink(disk, DirectoryEntry::sideOffset, geometry.linkTo(*planned.infoBlock));
        slot.writeByte(
            disk, DirectoryEntry::recordSizeOffset,
            static_cast<qint64>(planned.recordIndex ? GeosStructure::Vlir : GeosStructure::Sequential));
    }
    if (planned.recordIndex)
        writeRecords(disk, old, planned, contents);
}

Result<Item> rewriteItem(Editor &editor, const Item &old, const Contents &contents)
{
    editor.release(old);
    SB_ASSIGN(Item planned, planItem(editor, old, contents));
    SB_TRY(editor.checkRoom());
    Disk &disk = editor.disk();
    writeItem(disk, old, planned, contents);
    if (old.slot.in(disk).statedBlocks() == old.blockCount())
        old.slot.writeBlocks(disk, planned.blockCount());
    return planned;
}

} // namespace shoebox::commodore::disk
