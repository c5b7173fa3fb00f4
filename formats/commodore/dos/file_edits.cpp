#include "formats/commodore/dos/file_edits.h"

#include "formats/commodore/dos/file_writer.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::disk {
namespace {

/// A file on its way into a slot.
struct Newcomer {
    Contents contents;
    std::optional<GeosFile> geos;
    Item planned;
};

Result<Newcomer> newcomerOf(const CbmFile &file)
{
    if (file.geos) {
        SB_ASSIGN(const GeosFile geos, parseCvt(file.data));
        return Newcomer{Contents::of(geos), geos};
    }
    if (file.isSeparator())
        return Newcomer();
    return Newcomer{{file.type == CbmType::Rel ? Shape::Relative : Shape::Plain, file.data, file.recordSize}};
}

/// A DEL line would take over the blocks that it points to, unless they are those of a closed, ordinary file.
void avoidLines(Editor &editor, const FileSystem &fileSystem, const CbmFile &file)
{
    if (file.closed && file.type != CbmType::Del)
        return;
    for (const Item &item : fileSystem.items()) {
        if (const auto start = fileSystem.geometry().find(fileSystem.entry(item).start());
            start && item.shape == Shape::Line)
            editor.withhold(*start);
    }
}

void writeGeosFields(Disk &disk, Slot slot, const GeosFile &file)
{
    // With the type 0, nothing would know that the info block and the records belong to the entry.
    constexpr quint8 dataFile = 3;
    slot.writeByte(disk, DirectoryEntry::geosTypeOffset, file.geosType != 0 ? file.geosType : dataFile);
    slot.write(disk, DirectoryEntry::dateOffset, file.date);
}

Status writeNewcomer(Disk &disk, const CbmFile &file, const Newcomer &newcomer)
{
    const Slot slot = newcomer.planned.slot;
    SB_TRY(writeTypeByte(disk, slot, typeByteOf(file.type, file.locked, file.closed)));
    writeName(disk, slot, file.name);
    if (newcomer.geos)
        writeGeosFields(disk, slot, *newcomer.geos);
    writeItem(disk, {}, newcomer.planned, newcomer.contents);
    slot.writeBlocks(disk,
                     file.isSeparator() ? file.statedBlocks.value_or(0) : newcomer.planned.blockCount());
    return {};
}

/// Moves the entries in `order` among their own slots, so that they are listed in that order.
Status arrange(Disk &disk, const Chain &directory, const std::vector<Slot> &order)
{
    const Disk before = disk;
    auto source = order.begin();
    for (const SectorId sector : directory.blocks) {
        for (const Slot slot : slotsOf(sector)) {
            if (std::ranges::find(order, slot) == order.end() || *source++ == slot)
                continue;
            if (!disk.isReadable(sector)) {
                return fail(
                    ErrorKind::Damaged,
                    fill(
                        Tr::tr("Entries cannot be moved to the directory sector %1, which has a read error."),
                        disk.geometry().label(sector)));
            }
            slot.write(disk, DirectoryEntry::typeOffset, std::prev(source)->in(before).body());
        }
    }
    return {};
}

Status moveInFront(Disk &disk, const FileSystem &fileSystem, const std::vector<Slot> &added,
                   const Item &before)
{
    std::vector<Slot> order;
    for (const Item &item : fileSystem.items()) {
        if (&item == &before)
            order.insert(order.end(), added.begin(), added.end());
        if (item.directory == before.directory && !item.onBorder)
            order.push_back(item.slot);
    }
    const Link first = fileSystem.directories()[before.directory].volume.firstDirectorySector;
    return arrange(disk, ChainWalker(disk).walk(first), order);
}

/// Rewriting a damaged file would hide the damage, and cut off what may still lie behind it.
Status checkIntact(const FileSystem &fileSystem, const Item &item)
{
    if (const auto block = fileSystem.unreadableBlock(item)) {
        return fail(ErrorKind::Damaged,
                    fill(Tr::tr("The file cannot be changed in place: its block %1 has a read error."),
                         fileSystem.geometry().label(*block)));
    }
    if (item.brokenChain())
        return fail(ErrorKind::Damaged,
                    Tr::tr("The file cannot be changed while its chain is broken. Repair the disk first."));
    return {};
}

Result<Disk> replacePartition(const FileSystem &fileSystem, const Item &item, QByteArrayView data)
{
    if (item.shape == Shape::Folder || data.size() != item.data.size)
        return fail(ErrorKind::Unsupported, Tr::tr("A partition cannot change its size."));
    Disk disk = fileSystem.disk();
    ByteReader reader(data);
    for (const SectorId sector : item.data.blocks) {
        const QByteArrayView bytes = reader.bytes(sectorSize);
        const Claim &claim = fileSystem.claim(sector);
        if (bytes != disk.sector(sector) && (claim.users > 1 || claim.reserved != Reserved::No)) {
            return fail(ErrorKind::Damaged,
                        fill(Tr::tr("The block %1 of the partition is in other use as well."),
                             disk.geometry().label(sector)));
        }
        disk.write(sector, 0, bytes);
    }
    return disk;
}

Status replaceGeosFile(Editor &editor, const Item &item, const QByteArray &cvt)
{
    SB_ASSIGN(const GeosFile file, parseCvt(cvt));
    SB_TRY(rewriteItem(editor, item, Contents::of(file)));
    Disk &disk = editor.disk();
    const int others = item.slot.in(disk).typeByte() & ~(type_byte::typeBits | type_byte::lockedBit);
    writeName(disk, item.slot, file.name);
    writeGeosFields(disk, item.slot, file);
    return writeTypeByte(disk, item.slot, others | typeByteOf(file.type, file.locked, false));
}

} // namespace

void writeName(Disk &disk, Slot slot, const QByteArray &name)
{
    slot.write(disk, DirectoryEntry::nameOffset,
               name.leftJustified(cbmNameLength, static_cast<char>(shiftedSpace), true));
}

Status writeTypeByte(Disk &disk, Slot slot, int typeByte)
{
    if (typeByte == 0)
        return fail(
            Tr::tr("A DEL entry that is neither closed nor locked is a scratched one, and would vanish."));
    slot.writeByte(disk, DirectoryEntry::typeOffset, typeByte);
    return {};
}

Result<Disk> addFiles(const FileSystem &fileSystem, std::span<const CbmFile> files,
                      std::optional<EntryId> folder, std::optional<EntryId> before)
{
    const std::size_t directory =
        before ? fileSystem.item(*before).directory : fileSystem.directoryOf(folder);
    Editor editor(fileSystem);
    std::vector<Newcomer> newcomers;
    for (const CbmFile &file : files) {
        SB_ASSIGN(Newcomer newcomer, newcomerOf(file));
        avoidLines(editor, fileSystem, file);
        SB_ASSIGN(newcomer.planned, planItem(editor, {.directory = directory}, newcomer.contents));
        newcomers.push_back(std::move(newcomer));
    }
    SB_TRY(editor.checkRoom());
    SB_ASSIGN(const std::vector<Slot> taken, editor.takeSlots(directory, files.size()));
    for (std::size_t i = 0; i < files.size(); ++i) {
        newcomers[i].planned.slot = taken[i];
        SB_TRY(writeNewcomer(editor.disk(), files[i], newcomers[i]));
    }
    if (before && !fileSystem.item(*before).onBorder)
        SB_TRY(moveInFront(editor.disk(), fileSystem, taken, fileSystem.item(*before)));
    return editor.finish();
}

Disk removeFiles(const FileSystem &fileSystem, const std::set<EntryId> &ids)
{
    Editor editor(fileSystem);
    for (const EntryId id : ids) {
        if (!fileSystem.liesInside(fileSystem.item(id), ids))
            editor.remove(fileSystem.item(id));
    }
    return editor.finish();
}

Disk renameFile(const FileSystem &fileSystem, EntryId id, const QByteArray &name)
{
    Disk disk = fileSystem.disk();
    writeName(disk, fileSystem.item(id).slot, name);
    return disk;
}

Result<Disk> reorderFiles(const FileSystem &fileSystem, std::span<const EntryId> order)
{
    Disk disk = fileSystem.disk();
    std::vector<Slot> listed;
    for (const EntryId id : order) {
        if (!fileSystem.item(id).onBorder)
            listed.push_back(fileSystem.item(id).slot);
    }
    if (!order.empty())
        SB_TRY(
            arrange(disk, fileSystem.directories()[fileSystem.item(order.front()).directory].chain, listed));
    return disk;
}

Result<Disk> replaceFile(const FileSystem &fileSystem, EntryId id, const QByteArray &data)
{
    const Item &item = fileSystem.item(id);
    SB_TRY(checkIntact(fileSystem, item));
    if (item.isPartition())
        return replacePartition(fileSystem, item, data);
    Editor editor(fileSystem);
    avoidLines(editor, fileSystem, describeItem(item, fileSystem.disk()));
    if (item.isGeos()) {
        SB_TRY(replaceGeosFile(editor, item, data));
        return editor.finish();
    }
    Contents contents{item.shape, data, fileSystem.entry(item).recordSize()};
    if (item.shape == Shape::Line && !data.isEmpty()) {
        contents.recordSize = describeItem(item, fileSystem.disk()).recordSize;
        contents.shape = contents.recordSize != 0 ? Shape::Relative : Shape::Plain;
    }
    SB_TRY(rewriteItem(editor, item, contents));
    return editor.finish();
}

Result<Disk> retypeFile(const FileSystem &fileSystem, EntryId id, CbmType type, int recordSize)
{
    const Item &item = fileSystem.item(id);
    Editor editor(fileSystem);
    if (item.shape != Shape::Line && (item.shape == Shape::Relative || type == CbmType::Rel)) {
        SB_TRY(checkIntact(fileSystem, item));
        const Shape shape = type == CbmType::Rel ? Shape::Relative : Shape::Plain;
        SB_TRY(rewriteItem(editor, item, {shape, item.data.read(fileSystem.disk()), recordSize}));
    }
    const int flags = fileSystem.entry(item).typeByte() & ~type_byte::typeBits;
    SB_TRY(writeTypeByte(editor.disk(), item.slot, flags | static_cast<int>(type)));
    return editor.finish();
}

} // namespace shoebox::commodore::disk
