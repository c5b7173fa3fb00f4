#include "formats/commodore/dos/sector_fields.h"

#include "formats/commodore/dos/directory_screen.h"
#include "formats/commodore/dos/side_sectors.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::disk {
namespace {

class Annotator {
public:
    Annotator(const FileSystem &fileSystem, SectorId id)
        : m_fs(fileSystem)
        , m_id(id)
        , m_bytes(fileSystem.disk().sector(id))
    {
    }

    std::vector<Field> annotate()
    {
        const Claim &claim = m_fs.claim(m_id);
        if (claim.reserved == Reserved::Header || claim.reserved == Reserved::Bam) {
            for (const Directory &directory : m_fs.directories())
                volumeSector(directory.volume);
        } else if (claim.reserved == Reserved::Directory || claim.reserved == Reserved::Border) {
            directorySector();
        } else if (claim.reserved == Reserved::Boot) {
            if (m_id == SectorId{0})
                add(0, 3, FieldKind::Type, Tr::tr("Signature of a C128 boot sector"));
        } else if (claim.users > 0) {
            fileBlock(m_fs.item(claim.owner));
        } else if (m_fs.exists() && m_fs.geometry().find(Link::at(m_bytes))) {
            link(0, Tr::tr("If this was part of a file, its next block: %1"));
        }
        std::ranges::sort(m_fields, {}, &Field::offset);
        return std::move(m_fields);
    }

private:
    /// Where two meanings collide, the first wins.
    void add(int offset, int size, FieldKind kind, const QString &label, std::optional<SectorId> target = {})
    {
        const auto overlaps = [&](const Field &field) {
            return field.offset < offset + size && offset < field.offset + field.size;
        };
        if (std::ranges::none_of(m_fields, overlaps))
            m_fields.push_back({offset, size, kind, label, target});
    }

    void link(int offset, const QString &pattern)
    {
        const Link to = Link::at(m_bytes, offset);
        const auto target = m_fs.geometry().find(to);
        const QString text =
            target || to.track == 0 ? to.text() : fill(Tr::tr("%1, which does not exist"), to.text());
        add(offset, linkSize, FieldKind::Link, fill(pattern, text), target);
    }

    void chainLink(const QString &nextPattern, const QString &lastLabel)
    {
        if (Link::at(m_bytes).track != 0)
            link(0, nextPattern);
        else
            add(0, linkSize, FieldKind::Link, lastLabel);
    }

    /// A table of links, in which unused places are skipped. %1 of `pattern` is the position.
    void links(int offset, int end, const QString &pattern, std::size_t firstNumber)
    {
        for (std::size_t number = firstNumber; offset + linkSize <= end; offset += linkSize, ++number) {
            if (byteAt(m_bytes, offset) != 0)
                link(offset, fill(pattern, number, QStringLiteral("%1")));
        }
    }

    void number(int offset, FieldKind kind, const QString &pattern)
    {
        add(offset, 1, kind, fill(pattern, byteAt(m_bytes, offset)));
    }

    void text(int offset, int size, const QString &pattern, const Charset &charset = petsciiUpper())
    {
        add(offset, size, FieldKind::Name,
            fill(pattern, charset.decode(withoutPadding(m_bytes.sliced(offset, size), "\xA0"))));
    }

    void volumeSector(const Volume &volume)
    {
        if (m_id == volume.header)
            header(volume);
        else if (std::ranges::count(volume.bamSectors, m_id) == 0)
            return;
        else if (m_fs.geometry().drive() != Drive::Cbm1571)
            bamHead();

        for (int track = volume.firstTrack; track <= volume.lastTrack; ++track) {
            const BamEntry entry = volume.bamEntry(track);
            const int sectors = m_fs.geometry().sectorsOn(track);
            if (entry.countSector == m_id) {
                add(entry.countOffset, 1, FieldKind::Size,
                    fill(Tr::tr("Track %1: %2 of %3 sectors free"), track,
                         volume.statedFree(m_fs.disk(), track), sectors));
            }
            if (entry.bitsSector == m_id) {
                add(entry.bitsOffset, (sectors + 7) / 8, FieldKind::Allocation,
                    fill(Tr::tr("Track %1, free sectors: %2"), track,
                         rangesOf(volume.freeBits(m_fs.disk(), track))),
                    m_fs.geometry().at({track, 0}));
            }
        }
    }

    /// "0-3, 7".
    static QString rangesOf(quint64 bits)
    {
        QStringList ranges;
        for (int first = 0; bits >> first != 0; ++first) {
            if (!(bits >> first & 1))
                continue;
            int last = first;
            while (bits >> (last + 1) & 1)
                ++last;
            ranges += last == first ? QString::number(first) : fill(QStringLiteral("%1-%2"), first, last);
            first = last;
        }
        return ranges.isEmpty() ? Tr::tr("none") : ranges.join(u", ");
    }

    void header(const Volume &volume)
    {
        const Drive drive = m_fs.geometry().drive();
        link(0,
             drive >= Drive::Cbm8050 ? Tr::tr("First BAM sector: %1") : Tr::tr("First directory sector: %1"));
        add(Volume::versionOffset, 1, FieldKind::Type,
            fill(Tr::tr("DOS version: $%1"), hexDigits(byteAt(m_bytes, Volume::versionOffset), 2)));
        if (drive == Drive::Cbm1571)
            add(Volume::sidesOffset, 1, FieldKind::Type,
                byteAt(m_bytes, Volume::sidesOffset) & Volume::doubleSided ? Tr::tr("Double-sided")
                                                                           : Tr::tr("Single-sided"));
        text(volume.nameOffset(), cbmNameLength, Tr::tr("Disk name: %1"), *volume.name(m_fs.disk()).charset);
        text(volume.idOffset(), Volume::idLength, Tr::tr("Disk ID: %1"));
        text(volume.dosTypeOffset(), 2, Tr::tr("DOS type: %1"));
        if (volume.isGeos(m_fs.disk())) {
            link(Volume::borderOffset, Tr::tr("GEOS border sector: %1"));
            text(Volume::borderOffset + linkSize, 16, Tr::tr("Signature: %1"), asciiCharset());
        }
    }

    void bamHead()
    {
        chainLink(Tr::tr("Next sector: %1"), Tr::tr("Last BAM sector"));
        text(Volume::versionOffset, 1, Tr::tr("DOS version: %1"));
        if (m_fs.geometry().drive() == Drive::Cbm1581) {
            text(Volume::bamIdOffset, Volume::idLength, Tr::tr("Disk ID: %1"));
        } else {
            number(4, FieldKind::Other, Tr::tr("First track in this sector: %1"));
            number(5, FieldKind::Other, Tr::tr("First track after this sector: %1"));
        }
    }

    void directorySector()
    {
        chainLink(Tr::tr("Next directory sector: %1"), Tr::tr("Last directory sector"));
        for (const Slot slot : slotsOf(m_id)) {
            const auto live = std::ranges::find(m_fs.items(), slot, &Item::slot);
            if (live != m_fs.items().end())
                entry(*live);
            else if (slot.in(m_fs.disk()).start().track != 0)
                entry({.slot = slot});
        }
    }

    void entry(const Item &item)
    {
        const DirectoryEntry entry = m_fs.entry(item);
        const int base = item.slot.offset;
        QStringList type{entry.isFree() ? Tr::tr("scratched") : listedType(item, entry)};
        if (entry.isLocked())
            type += Tr::tr("locked");
        if (!entry.isClosed() && !entry.isFree())
            type += Tr::tr("not closed");
        add(base + DirectoryEntry::typeOffset, 1, FieldKind::Type,
            fill(Tr::tr("File type: %1"), type.join(u", ")));
        link(base + DirectoryEntry::startOffset,
             item.shape == Shape::GeosVlir ? Tr::tr("Record index: %1") : Tr::tr("First block: %1"));
        text(base + DirectoryEntry::nameOffset, cbmNameLength, Tr::tr("File name: %1"),
             *m_fs.nameOf(item).charset);
        add(base + DirectoryEntry::blocksOffset, 2, FieldKind::Size,
            fill(Tr::tr("Blocks: %1"), entry.statedBlocks()));
        if (item.shape == Shape::Relative) {
            link(base + DirectoryEntry::sideOffset,
                 item.superSideSector ? Tr::tr("Super side sector: %1") : Tr::tr("First side sector: %1"));
            number(base + DirectoryEntry::recordSizeOffset, FieldKind::Size, Tr::tr("Record size: %1"));
        } else if (item.isGeos()) {
            link(base + DirectoryEntry::sideOffset, Tr::tr("Info block: %1"));
            add(base + DirectoryEntry::recordSizeOffset, 1, FieldKind::Type,
                item.shape == Shape::GeosVlir ? Tr::tr("Structure: VLIR") : Tr::tr("Structure: sequential"));
            number(base + DirectoryEntry::geosTypeOffset, FieldKind::Type, Tr::tr("GEOS type: %1"));
            add(base + DirectoryEntry::dateOffset, DirectoryEntry::dateSize, FieldKind::Other,
                Tr::tr("Year, month, day, hour and minute"));
        }
    }

    void fileBlock(const Item &item)
    {
        const auto side = std::ranges::find(item.sideSectors, m_id);
        if (side != item.sideSectors.end()) {
            sideSector(static_cast<std::size_t>(side - item.sideSectors.begin()));
        } else if (m_id == item.superSideSector) {
            link(0, Tr::tr("First side sector: %1"));
            add(side_sector::numberOffset, 1, FieldKind::Type, Tr::tr("Mark of a super side sector"));
            links(side_sector::superGroupsOffset, sectorSize, Tr::tr("First side sector of group %1: %2"), 0);
        } else if (m_id == item.recordIndex) {
            links(linkSize, sectorSize, Tr::tr("Record %1: %2"), 0);
        } else if (m_id == item.infoBlock) {
            infoBlock();
        } else if (!item.isPartition()) {
            dataBlock(item);
        }
    }

    void sideSector(std::size_t position)
    {
        chainLink(Tr::tr("Next side sector: %1"), Tr::tr("Last side sector"));
        number(side_sector::numberOffset, FieldKind::Other, Tr::tr("Number in its group: %1"));
        number(side_sector::recordSizeOffset, FieldKind::Size, Tr::tr("Record size: %1"));
        links(side_sector::groupOffset, side_sector::blocksOffset, Tr::tr("Side sector %1 of the group: %2"),
              0);
        links(side_sector::blocksOffset, sectorSize, Tr::tr("Data block %1: %2"),
              position * blocksPerSideSector + 1);
    }

    void infoBlock()
    {
        add(0x02, 66, FieldKind::Other, Tr::tr("Icon"));
        add(0x44, 3, FieldKind::Type, Tr::tr("DOS type, GEOS type and structure"));
        add(0x47, 6, FieldKind::Size, Tr::tr("Load, end and start address"));
        add(0x4D, 20, FieldKind::Name, Tr::tr("Class"));
        add(0x61, 20, FieldKind::Name, Tr::tr("Author"));
        add(0xA0, 96, FieldKind::Name, Tr::tr("Description"));
    }

    void dataBlock(const Item &item)
    {
        const int used = std::max(Link::at(m_bytes).sector - 1, 0);
        chainLink(Tr::tr("Next block: %1"), Tr::tr("Last block, with %n byte(s) of data", nullptr, used));
        if (item.shape == Shape::Plain && m_fs.entry(item).is(CbmType::Prg) &&
            item.data.blocks.front() == m_id && item.data.size >= 2) {
            add(linkSize, 2, FieldKind::Other,
                fill(Tr::tr("Load address: $%1"), hexDigits(ByteReader(m_bytes, linkSize).u16le(), 4)));
        }
    }

    const FileSystem &m_fs;
    SectorId m_id;
    QByteArrayView m_bytes;
    std::vector<Field> m_fields;
};

} // namespace

std::vector<Field> sectorFields(const FileSystem &fileSystem, SectorId id)
{
    return Annotator(fileSystem, id).annotate();
}

} // namespace shoebox::commodore::disk
