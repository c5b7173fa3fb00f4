#include "formats/commodore/dos/dos_properties.h"

#include "formats/commodore/dos/contents.h"
#include "formats/commodore/dos/directory_screen.h"
#include "formats/commodore/dos/file_edits.h"
#include "formats/commodore/geos_facts.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore::disk {
namespace {

constexpr qint64 largestWord = 0xFFFF;

/// A stretch of the header that holds text.
struct HeaderText {
    QString key;
    QString label;
    int offset;
    int length;
    const Charset *charset = &petsciiUpper();
};

std::vector<HeaderText> headerTexts(const FileSystem &fileSystem)
{
    const Volume &volume = fileSystem.root();
    return {
        {"name", Tr::tr("Name"), volume.nameOffset(), cbmNameLength, volume.name(fileSystem.disk()).charset},
        {"id", Tr::tr("ID"), volume.idOffset(), Volume::idLength},
        {"dos_type", Tr::tr("DOS type"), volume.dosTypeOffset(), 2},
        {"full_id", Tr::tr("ID and type"), volume.idOffset(), Volume::fullIdLength}};
}

Disk withHeaderText(const FileSystem &fileSystem, const HeaderText &text, const Setting &setting)
{
    const Volume &volume = fileSystem.root();
    Disk disk = fileSystem.disk();
    const QByteArray bytes =
        setting.encoded(*text.charset).leftJustified(text.length, static_cast<char>(shiftedSpace));
    disk.write(volume.header, text.offset, bytes);
    if (disk.geometry().drive() == Drive::Cbm1581 && text.offset == volume.idOffset()) {
        for (const SectorId sector : volume.bamSectors)
            disk.write(sector, Volume::bamIdOffset, bytes.left(Volume::idLength));
    }
    return disk;
}

/// Gives tracks 36 to 40 a BAM that tells what the files use there.
Result<Disk> withExtendedBam(const FileSystem &fileSystem, ExtendedBam variant)
{
    constexpr int entriesSize = 5 * 4;
    Disk disk = fileSystem.disk();
    Volume volume = fileSystem.root();
    if (variant == volume.extended)
        return disk;
    if (disk.sector(volume.header).sliced(extendedBamOffset(variant), entriesSize) !=
        QByteArray(entriesSize, '\0'))
        return fail(Tr::tr("The header holds other data where that BAM would go."));
    volume.extended = variant;
    for (const SectorId id : disk.geometry().all()) {
        const Link link = disk.geometry().linkTo(id);
        if (link.track > volume.lastTrack && link.track <= extendedTracks && !fileSystem.claim(id).isUsed())
            volume.setFree(disk, link, true);
    }
    return disk;
}

Property extendedBamProperty(const Volume &volume)
{
    std::vector<Choice> choices = extendedBamChoices();
    const QString chosen = choices.at(indexOf(volume.extended)).id;
    if (volume.extended != ExtendedBam::None)
        return Property::choice("bam", Tr::tr("Extra BAM"), chosen, choices, Access::ReadOnly);
    // PrologicDOS moves the name, so only formatting gives it.
    choices.pop_back();
    return Property::choice("bam", Tr::tr("Extra BAM"), chosen, choices);
}

Property typeProperty(const Item &item, const DirectoryEntry &entry)
{
    const QString current = listedType(item, entry);
    if (item.isPartition())
        return Property::fact("type", Tr::tr("Type"), current);
    std::vector<Choice> choices;
    for (const CbmType type : allCbmTypes) {
        if (!item.isGeos() || canBeGeos(type))
            choices.push_back({typeName(type), typeName(type)});
    }
    if (!entry.type())
        choices.push_back({current, current});
    return Property::choice("type", Tr::tr("Type"), current, choices);
}

Property linkProperty(const QString &key, const QString &label, Link link, const Geometry &geometry)
{
    return Property::sectorLink(key, label, link.text(), geometry.find(link));
}

void addShapeProperties(Properties &all, const FileSystem &fileSystem, const Item &item)
{
    const Disk &disk = fileSystem.disk();
    const DirectoryEntry entry = fileSystem.entry(item);
    if (item.shape == Shape::Plain && entry.is(CbmType::Prg) && item.data.size >= 2) {
        const int address = ByteReader(disk.sector(item.data.blocks.front()), linkSize).u16le();
        all.push_back(Property::hex("load_address", Tr::tr("Loads at"), address, largestWord));
    } else if (item.shape == Shape::Relative) {
        all.push_back(
            Property::number("record_size", Tr::tr("Record size"), entry.recordSize(), recordSizes));
        all.push_back(
            Property::fact("records", Tr::tr("Records"), item.data.size / std::max(entry.recordSize(), 1)));
        all.push_back(linkProperty("side_sector", Tr::tr("Side sector"), entry.side(), disk.geometry()));
    } else if (item.isGeos()) {
        std::ranges::move(geosFacts(geosFileOf(item, disk)), std::back_inserter(all));
        all.push_back(linkProperty("info_block", Tr::tr("Info block"), entry.side(), disk.geometry()));
    } else if (item.shape == Shape::Folder) {
        const Volume &volume = fileSystem.directories()[fileSystem.directoryOf(fileSystem.idOf(item))].volume;
        all.push_back(Property::fact("blocks_free", Tr::tr("Blocks free"), volume.blocksFree(disk)));
    }
}

Result<Disk> withFlag(const FileSystem &fileSystem, const Item &item, quint8 bit, bool set)
{
    Disk disk = fileSystem.disk();
    const int typeByte = fileSystem.entry(item).typeByte();
    SB_TRY(writeTypeByte(disk, item.slot, set ? typeByte | bit : typeByte & ~bit));
    return disk;
}

} // namespace

std::vector<Choice> extendedBamChoices()
{
    return {{"none", Tr::tr("None")},
            {"speeddos", "SpeedDOS"},
            {"dolphindos", "DolphinDOS"},
            {"prologicdos", "PrologicDOS"}};
}

ExtendedBam extendedBamNamed(const QString &id)
{
    const std::vector<Choice> choices = extendedBamChoices();
    const auto found = std::ranges::find(choices, id, &Choice::id);
    return found == choices.end() ? ExtendedBam::None : static_cast<ExtendedBam>(found - choices.begin());
}

Properties volumeProperties(const FileSystem &fileSystem)
{
    const Geometry &geometry = fileSystem.geometry();
    const Property tracks = Property::fact("tracks", Tr::tr("Tracks"), geometry.tracks());
    if (!fileSystem.exists())
        return {tracks};
    const Volume &volume = fileSystem.root();
    const QByteArrayView header = fileSystem.disk().sector(volume.header);
    Properties all;
    for (const HeaderText &text : headerTexts(fileSystem)) {
        const QByteArray bytes =
            withoutPadding(header.sliced(text.offset, text.length), "\xA0").toByteArray();
        all.push_back(Property::text(text.key, text.label, {bytes, text.charset}, text.length));
    }
    all.push_back(
        Property::hex("dos_version", Tr::tr("DOS version"), byteAt(header, Volume::versionOffset), 0xFF));
    all.push_back(tracks);
    if (geometry.drive() == Drive::Cbm1541 && geometry.tracks() > geometry.traits().usualTracks)
        all.push_back(extendedBamProperty(volume));
    all.push_back(Property::fact("blocks_free", Tr::tr("Blocks free"), volume.blocksFree(fileSystem.disk())));
    if (volume.isGeos(fileSystem.disk()))
        all.push_back(linkProperty("geos_border", Tr::tr("GEOS border"),
                                   Link::at(header, Volume::borderOffset), geometry));
    return all;
}

Result<Disk> withVolumeSetting(const FileSystem &fileSystem, const Setting &setting)
{
    for (const HeaderText &text : headerTexts(fileSystem)) {
        if (text.key == setting.key)
            return withHeaderText(fileSystem, text, setting);
    }
    if (setting.key == u"bam")
        return withExtendedBam(fileSystem, extendedBamNamed(setting.text()));
    Disk disk = fileSystem.disk();
    if (setting.key == u"dos_version")
        disk.writeByte(fileSystem.root().header, Volume::versionOffset, setting.number());
    return disk;
}

Properties itemProperties(const FileSystem &fileSystem, const Item &item)
{
    const DirectoryEntry entry = fileSystem.entry(item);
    // The count of a partition is its true extent.
    const Access countAccess = item.isPartition() ? Access::ReadOnly : Access::Editable;
    Properties all{
        Property::text("name", Tr::tr("Name"), fileSystem.nameOf(item), cbmNameLength),
        typeProperty(item, entry), Property::flag("locked", Tr::tr("Locked"), entry.isLocked()),
        Property::flag("closed", Tr::tr("Closed"), entry.isClosed()),
        Property::number("blocks", Tr::tr("Blocks"), entry.statedBlocks(), {0, largestWord}, countAccess)};
    if (item.blockCount() != entry.statedBlocks())
        all.push_back(Property::fact("true_blocks", Tr::tr("True blocks"), item.blockCount()));
    all.push_back(linkProperty("start", Tr::tr("Starts at"), entry.start(), fileSystem.geometry()));
    addShapeProperties(all, fileSystem, item);
    return all;
}

Result<Disk> withItemSetting(const FileSystem &fileSystem, const Item &item, const Setting &setting)
{
    const EntryId id = fileSystem.idOf(item);
    Disk disk = fileSystem.disk();
    if (setting.key == u"locked")
        return withFlag(fileSystem, item, type_byte::lockedBit, setting.flag());
    if (setting.key == u"closed")
        return withFlag(fileSystem, item, type_byte::closedBit, setting.flag());
    if (setting.key == u"record_size")
        return retypeFile(fileSystem, id, CbmType::Rel, static_cast<int>(setting.number()));
    if (const auto type = typeNamed(setting.text());
        setting.key == u"type" && type && type != fileSystem.entry(item).type())
        return retypeFile(fileSystem, id, *type, recordSizes.maximum);
    if (setting.key == u"load_address") {
        QByteArray data = item.data.read(disk);
        ByteWriter(data, 0).u16le(setting.number());
        return replaceFile(fileSystem, id, data);
    }
    if (setting.key == u"blocks")
        item.slot.writeBlocks(disk, setting.number());
    return disk;
}

} // namespace shoebox::commodore::disk
