#include "formats/amstrad/cpm/sector_map.h"

#include "formats/amstrad/tr.h"

namespace shoebox::amstrad {
namespace {

SectorUse useOfBlock(const Volume &volume, int block)
{
    if (block < volume.layout().directoryBlocks)
        return {SectorRole::Directory, std::nullopt, Tr::tr("directory")};
    if (volume.claims()[static_cast<std::size_t>(block)] > 0)
        return {SectorRole::Used};
    if (!volume.isWritable(block))
        return {};
    return {SectorRole::Free, std::nullopt, volume.isBlankBlock(block) ? QString() : Tr::tr("not blank")};
}

void markReservedTracks(const Volume &volume, std::vector<SectorUse> &usage)
{
    const Layout &layout = volume.layout();
    for (int position = 0; position < layout.reservedTracks; ++position) {
        const Track *track = volume.disc().track(position / layout.sides, position % layout.sides);
        for (int i = 0; track && i < track->sectorCount; ++i)
            usage[indexOf(sectorOf(*track, i))] = {SectorRole::Directory, std::nullopt, Tr::tr("reserved")};
    }
}

QString statusLabel(const DirectoryEntry &entry)
{
    switch (entry.kind) {
    case DirectoryEntry::Kind::Blank:
        return Tr::tr("Unused entry");
    case DirectoryEntry::Kind::Deleted:
        return Tr::tr("Deleted");
    case DirectoryEntry::Kind::Label:
        return Tr::tr("Disc label");
    case DirectoryEntry::Kind::TimeStamps:
        return Tr::tr("Time stamps");
    default:
        return fill(Tr::tr("User: %1"), entry.name.user);
    }
}

void addEntryFields(const Volume &volume, const DirectoryEntry &entry, int at, std::vector<Field> &fields)
{
    if (entry.kind == DirectoryEntry::Kind::Junk)
        return;
    fields.push_back({at, 1, FieldKind::Type, statusLabel(entry)});
    if (!entry.holdsBlocks() && entry.kind != DirectoryEntry::Kind::Deleted)
        return;

    fields.push_back({at + DirectoryEntry::nameAt, FileName::size, FieldKind::Name,
                      fill(Tr::tr("Name, with flags in bit 7: %1"), entry.name.text())});
    fields.push_back(
        {at + DirectoryEntry::extentAt, 3, FieldKind::Other, fill(Tr::tr("Extent: %1"), entry.extent)});
    fields.push_back(
        {at + DirectoryEntry::recordsAt, 1, FieldKind::Size, fill(Tr::tr("Records: %1"), entry.records)});
    const int width = volume.layout().hasWideBlockNumbers() ? 2 : 1;
    int offset = at + DirectoryEntry::blocksAt;
    for (const int block : entry.blocks) {
        if (block != 0) {
            fields.push_back({offset, width, FieldKind::Link, fill(Tr::tr("Block: %1"), block),
                              volume.sector(block * volume.layout().sectorsPerBlock())});
        }
        offset += width;
    }
}

} // namespace

std::vector<SectorUse> sectorUsage(const Volume &volume)
{
    std::vector<SectorUse> usage(volume.disc().sectors().size());
    markReservedTracks(volume, usage);
    for (int block = 0; block < volume.blockLimit(); ++block) {
        const SectorUse use = useOfBlock(volume, block);
        for (const SectorId id : volume.sectorsOfBlock(block))
            usage[indexOf(id)] = use;
    }
    for (std::size_t index = 0; index < volume.files().size(); ++index) {
        const CpmFile &file = volume.files()[index];
        for (const SectorId id : sectorsOfFile(volume, file)) {
            SectorUse &use = usage[indexOf(id)];
            if (!use.owner || volume.files()[indexOf(*use.owner)].name.hasControlCodes())
                use.owner = static_cast<EntryId>(index);
            else if (!file.name.hasControlCodes())
                use.fault = fill(Tr::tr("also used by “%1”"), file.name.text());
        }
    }
    return usage;
}

std::vector<SectorId> sectorsOfFile(const Volume &volume, const CpmFile &file)
{
    std::vector<SectorId> ids;
    for (const int block : file.blocks) {
        if (block != 0)
            std::ranges::copy(volume.sectorsOfBlock(block), std::back_inserter(ids));
    }
    return ids;
}

std::vector<Field> sectorFields(const Volume &volume, SectorId id)
{
    for (const CpmFile &file : volume.files()) {
        if (file.header && volume.sectorsOfBlock(file.blocks.front()).front() == id)
            return file.header->fields();
    }
    std::vector<Field> fields;
    for (Slot slot = 0; slot < volume.entries().size(); ++slot) {
        if (volume.sectorOfSlot(slot) == id) {
            const auto at = static_cast<int>(slot % DirectoryEntry::perSector) * DirectoryEntry::size;
            addEntryFields(volume, volume.entries()[slot], at, fields);
        }
    }
    return fields;
}

} // namespace shoebox::amstrad
