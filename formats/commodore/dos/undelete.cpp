// Scratching clears an entry's type byte and frees its blocks; all else stays until it is reused. So the type
// has to be guessed, and a chain is trusted up to the first block that a live file has.

#include "formats/commodore/dos/undelete.h"

#include "formats/commodore/dos/file_edits.h"
#include "formats/commodore/dos/file_writer.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

#include <set>

namespace shoebox::commodore::disk {
namespace {

/// Scratched files often share blocks, but only thousands on one long chain come to this many in all.
constexpr qint64 mostScratchedBlocks = 250'000;

struct Survivor {
    Item item;
    /// Without one, `item` has no slot.
    bool hasEntry = true;
    /// Whether another scratched file has one of its blocks. Nothing tells which was written later.
    bool sharesBlocks = false;
};

Shape scratchedShape(const FileSystem &fileSystem, const DirectoryEntry &entry)
{
    const Geometry &geometry = fileSystem.geometry();
    const auto survives = [&](Link link) {
        const auto id = geometry.find(link);
        return id && !fileSystem.claim(*id).isUsed();
    };
    if (geometry.drive() == Drive::Cbm1581 &&
        Volume::ofPartition(fileSystem.disk(), entry.start(), entry.statedBlocks()))
        return Shape::Partition;
    if (hasGeosFields(entry, geometry)) {
        if (!survives(entry.side()) || !survives(entry.start()))
            return Shape::Plain;
        return entry.recordSize() == static_cast<int>(GeosStructure::Vlir) ? Shape::GeosVlir
                                                                           : Shape::GeosSequential;
    }
    return isRecordSize(entry.recordSize()) && geometry.find(entry.side()) ? Shape::Relative : Shape::Plain;
}

void findScratched(const FileSystem &fileSystem, std::size_t directory, ChainWalker &walker,
                   std::vector<Survivor> &found)
{
    const Disk &disk = fileSystem.disk();
    std::vector<bool> held(disk.geometry().all().size());
    qint64 total = 0;
    const auto hold = [&](SectorId id) {
        held[indexOf(id)] = true;
        ++total;
    };
    for (const Survivor &earlier : found)
        earlier.item.forEachBlock(hold);
    const auto isLost = [&](SectorId id) {
        return fileSystem.claim(id).isUsed() || (total > mostScratchedBlocks && held[indexOf(id)]);
    };

    for (const SectorId sector : fileSystem.directories()[directory].chain.blocks) {
        for (const Slot slot : slotsOf(sector)) {
            const DirectoryEntry entry = slot.in(disk);
            const auto start = disk.geometry().find(entry.start());
            if (!entry.isFree() || !start || fileSystem.claim(*start).reserved != Reserved::No)
                continue;
            Item item{.slot = slot, .directory = directory, .shape = scratchedShape(fileSystem, entry)};
            trace(item, disk, walker, isLost);
            // A subdirectory is a run of whole tracks, and of no use in part.
            if (item.isPartition() && std::ranges::any_of(item.data.blocks, isLost))
                item.data = {.end = ChainEnd::Foreign};
            item.forEachBlock(hold);
            found.push_back({std::move(item)});
        }
    }
}

/// Formatting leaves one value in all bytes, or in all but the first.
bool isFiller(QByteArrayView sector)
{
    return std::all_of(sector.begin() + 1, sector.end(), [&](char byte) { return byte == sector.back(); });
}

/// Any two bytes can look like a link by chance, so short chains need more evidence.
bool isWorthOffering(const FileSystem &fileSystem, const Chain &chain)
{
    if (chain.size == 0)
        return false;
    if (chain.blocks.size() == 1)
        return chain.isSound() && !fileSystem.isMarkedFree(chain.blocks.front()).value_or(true);
    return chain.isSound() || chain.blocks.size() > 2;
}

/// Where allocated blocks without any link outnumber those that could be a file of one block, a track loader
/// is at work, and the latter are just its data that starts with a zero.
void dropChanceSingles(const FileSystem &fileSystem, std::vector<Survivor> &found)
{
    const auto isSingle = [](const Survivor &survivor) {
        return !survivor.hasEntry && survivor.item.data.blocks.size() == 1;
    };
    const auto isUnlinked = [&](SectorId id) {
        const Link link = fileSystem.disk().linkIn(id);
        return link.track != 0 && !fileSystem.geometry().find(link) && !fileSystem.claim(id).isUsed() &&
               !isFiller(fileSystem.disk().sector(id)) && !fileSystem.isMarkedFree(id).value_or(true);
    };
    if (std::ranges::count_if(fileSystem.geometry().all(), isUnlinked) >
        std::ranges::count_if(found, isSingle))
        std::erase_if(found, isSingle);
}

void findOrphans(const FileSystem &fileSystem, ChainWalker &walker, std::vector<Survivor> &found)
{
    const Disk &disk = fileSystem.disk();
    const Geometry &geometry = disk.geometry();
    std::vector<bool> spokenFor(geometry.all().size());
    const auto speakFor = [&](SectorId id) { spokenFor[indexOf(id)] = true; };
    for (const Survivor &survivor : found)
        survivor.item.forEachBlock(speakFor);
    const auto isTaken = [&](SectorId id) { return spokenFor[indexOf(id)] || fileSystem.claim(id).isUsed(); };
    const auto isLoose = [&](SectorId id) {
        return !isTaken(id) && disk.isReadable(id) && !isFiller(disk.sector(id));
    };

    std::vector<bool> linkedTo(geometry.all().size());
    for (const SectorId id : geometry.all()) {
        if (const auto next = geometry.find(disk.linkIn(id)); next && isLoose(id))
            linkedTo[indexOf(*next)] = true;
    }
    for (const SectorId id : geometry.all()) {
        if (linkedTo[indexOf(id)] || !isLoose(id))
            continue;
        const Link start = geometry.linkTo(id);
        walker.forget();
        Item item{.directory = fileSystem.directoryCovering(start.track).value_or(0),
                  .shape = Shape::Plain,
                  .data = walker.walk(start, isTaken)};
        if (!isWorthOffering(fileSystem, item.data))
            continue;
        item.forEachBlock(speakFor);
        found.push_back({std::move(item), false});
    }
}

void noteSharedBlocks(const FileSystem &fileSystem, std::vector<Survivor> &found)
{
    std::vector<int> claims(fileSystem.geometry().all().size());
    for (const Survivor &survivor : found)
        survivor.item.forEachBlock([&](SectorId id) { ++claims[indexOf(id)]; });
    for (Survivor &survivor : found)
        survivor.item.forEachBlock(
            [&](SectorId id) { survivor.sharesBlocks = survivor.sharesBlocks || claims[indexOf(id)] > 1; });
}

std::vector<Survivor> findSurvivors(const FileSystem &fileSystem)
{
    std::vector<Survivor> found;
    if (!fileSystem.exists())
        return found;
    ChainWalker walker(fileSystem.disk());
    for (std::size_t directory = 0; directory < fileSystem.directories().size(); ++directory)
        findScratched(fileSystem, directory, walker, found);
    noteSharedBlocks(fileSystem, found);
    findOrphans(fileSystem, walker, found);
    dropChanceSingles(fileSystem, found);
    return found;
}

CbmType likelyType(const Item &item, const QByteArray &data)
{
    if (item.isGeos())
        return CbmType::Usr;
    if (item.shape == Shape::Relative)
        return CbmType::Rel;
    const auto isText = [](char byte) {
        return byte == '\r' || byte == '\n' || !isControlCode(static_cast<quint8>(byte));
    };
    return data.size() > 2 && std::ranges::all_of(data, isText) ? CbmType::Seq : CbmType::Prg;
}

CbmFile fileOfSurvivor(const Survivor &survivor, const Disk &disk)
{
    const Item &item = survivor.item;
    CbmFile file{.geos = item.isGeos(), .data = readItem(item, disk).value_or(QByteArray())};
    file.type = likelyType(item, file.data);
    if (!survivor.hasEntry) {
        const Link start = disk.geometry().linkTo(item.data.blocks.front());
        file.name = "CHAIN " + QByteArray::number(start.track) + '-' + QByteArray::number(start.sector);
        return file;
    }
    file.name = item.slot.in(disk).name();
    file.recordSize = item.shape == Shape::Relative ? item.slot.in(disk).recordSize() : 0;
    return file;
}

bool nothingSurvives(const Item &item)
{
    return item.data.blocks.empty() && !item.recordIndex;
}

void assess(Remnant &remnant, const Survivor &survivor, const FileSystem &fileSystem)
{
    const Item &item = survivor.item;
    const qint64 count = item.blockCount();
    const int stated = survivor.hasEntry ? item.slot.in(fileSystem.disk()).statedBlocks() : 0;
    const bool ends = !item.brokenChain();
    if (nothingSurvives(item)) {
        remnant.condition = Tr::tr("overwritten");
    } else if (fileSystem.unreadableBlock(item)) {
        remnant.condition = Tr::tr("%n block(s), with read errors", nullptr, plural(count));
    } else if (!survivor.hasEntry) {
        remnant.condition =
            ends ? Tr::tr("%n block(s) without an entry; the start may be lost", nullptr, plural(count))
                 : Tr::tr("%n block(s) without an entry; the end is lost", nullptr, plural(count));
    } else if (!ends) {
        remnant.condition = stated > count ? fill(Tr::tr("%1 of %n block(s)", nullptr, plural(stated)), count)
                                           : Tr::tr("%n block(s); the end is lost", nullptr, plural(count));
    } else if (stated != count && item.shape != Shape::Relative) {
        remnant.condition = fill(Tr::tr("%n block(s) where the entry says %1; perhaps those of a later file",
                                        nullptr, plural(count)),
                                 stated);
    } else if (survivor.sharesBlocks) {
        remnant.condition =
            Tr::tr("%n block(s); perhaps overwritten by another deleted file", nullptr, plural(count));
    } else {
        remnant.complete = true;
        remnant.condition = Tr::tr("complete, %n block(s)", nullptr, plural(count));
    }
}

Status restorePartition(Editor &editor, const Item &item)
{
    for (const SectorId block : item.data.blocks) {
        if (!editor.reclaim(block))
            return fail(Tr::tr("The subdirectory shares blocks with something else that is being restored."));
    }
    return writeTypeByte(editor.disk(), item.slot, type_byte::closedBit | DirectoryEntry::partitionCode);
}

/// Where two survivors share blocks, the later gets a copy.
Status restoreFile(Editor &editor, const Item &item, const CbmFile &file, const Contents &contents)
{
    SB_ASSIGN(const Item planned, planItem(editor, item, contents));
    SB_TRY(editor.checkRoom());
    Disk &disk = editor.disk();
    writeItem(disk, item, planned, contents);
    writeName(disk, item.slot, file.name);
    item.slot.writeBlocks(disk, planned.blockCount());
    // What is left of a GEOS file without its info block is a plain one.
    if (!item.isGeos() && hasGeosFields(item.slot.in(disk), disk.geometry()))
        item.slot.writeByte(disk, DirectoryEntry::geosTypeOffset, 0);
    return writeTypeByte(disk, item.slot, type_byte::closedBit | static_cast<int>(file.type));
}

Status restoreSurvivor(Editor &editor, const Survivor &survivor, const Disk &original)
{
    const CbmFile file = fileOfSurvivor(survivor, original);
    if (nothingSurvives(survivor.item))
        return fail(ErrorKind::Damaged, fill(Tr::tr("“%1” has been overwritten; nothing of it survives."),
                                             file.shownName().text()));
    if (survivor.item.isPartition())
        return restorePartition(editor, survivor.item);
    return restoreFile(editor, survivor.item, file, Contents::of(survivor.item, original));
}

Status giveSlots(Editor &editor, std::size_t directory, std::vector<Survivor> &chosen)
{
    const auto needsSlot = [&](const Survivor &survivor) {
        return !survivor.hasEntry && survivor.item.directory == directory;
    };
    SB_ASSIGN(const auto taken, editor.takeSlots(directory, static_cast<std::size_t>(
                                                                std::ranges::count_if(chosen, needsSlot))));
    auto slot = taken.begin();
    for (Survivor &survivor : chosen) {
        if (needsSlot(survivor))
            survivor.item.slot = *slot++;
    }
    return {};
}

} // namespace

std::vector<Remnant> findRemnants(const FileSystem &fileSystem)
{
    std::vector<Remnant> remnants;
    for (const Survivor &survivor : findSurvivors(fileSystem)) {
        const Item &item = survivor.item;
        const CbmFile file = fileOfSurvivor(survivor, fileSystem.disk());
        Remnant remnant{.name = file.shownName(),
                        .type = item.isPartition() ? QStringLiteral("CBM") : typeName(file.type),
                        .file = toFile(file),
                        .start = survivor.hasEntry
                                     ? fileSystem.geometry().at(item.slot.in(fileSystem.disk()).start())
                                     : item.data.blocks.front()};
        assess(remnant, survivor, fileSystem);
        remnants.push_back(std::move(remnant));
    }
    return remnants;
}

Result<Disk> restoreRemnants(const FileSystem &fileSystem, std::span<const std::size_t> positions)
{
    const std::vector<Survivor> all = findSurvivors(fileSystem);
    std::vector<Survivor> chosen;
    for (const std::size_t position : std::set(positions.begin(), positions.end()))
        chosen.push_back(all.at(position));

    Editor editor(fileSystem);
    // A copy or a new side sector must not land on what could still be restored.
    for (const Survivor &survivor : all)
        survivor.item.forEachBlock([&](SectorId block) { editor.withhold(block); });
    // Entries first, so that the chains without one do not take their slots.
    for (const Survivor &survivor : chosen) {
        if (survivor.hasEntry)
            SB_TRY(restoreSurvivor(editor, survivor, fileSystem.disk()));
    }
    for (std::size_t directory = 0; directory < fileSystem.directories().size(); ++directory)
        SB_TRY(giveSlots(editor, directory, chosen));
    for (const Survivor &survivor : chosen) {
        if (!survivor.hasEntry)
            SB_TRY(restoreSurvivor(editor, survivor, fileSystem.disk()));
    }
    return editor.finish();
}

} // namespace shoebox::commodore::disk
