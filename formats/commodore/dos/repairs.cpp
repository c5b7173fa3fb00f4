#include "formats/commodore/dos/repairs.h"

#include "formats/commodore/dos/bam_survey.h"
#include "formats/commodore/dos/directory_art.h"
#include "formats/commodore/dos/file_writer.h"
#include "formats/commodore/dos/side_sectors.h"
#include "formats/commodore/tr.h"

#include <set>

namespace shoebox::commodore::disk {
namespace {

bool readsDirectory(const FileSystem &fileSystem, const Item &item)
{
    bool found = false;
    item.forEachBlock(
        [&](SectorId block) { found = found || fileSystem.claim(block).reserved != Reserved::No; });
    return found;
}

/// What still runs through the directory or the BAM is bound to change with them.
Status checkSameFiles(const FileSystem &before, const FileSystem &after)
{
    for (const Item &item : before.items()) {
        if (after.items().size() == before.items().size()) {
            const Item &mended = after.item(before.idOf(item));
            if (readsDirectory(after, mended) ||
                Contents::of(item, before.disk()) == Contents::of(mended, after.disk()))
                continue;
        }
        return fail(ErrorKind::Damaged,
                    fill(Tr::tr("These repairs would change what “%1” holds, so none was made."),
                         before.nameOf(item).text()));
    }
    return {};
}

/// Sound chains of its own, a true index and a true BAM.
Result<Disk> rewritten(const FileSystem &fileSystem, const Item &item, const Contents &contents)
{
    Editor editor(fileSystem);
    SB_ASSIGN(const Item planned, rewriteItem(editor, item, contents));
    planned.forEachBlock([&](SectorId block) { editor.markFree(block, false); });
    if (item.brokenChain() || !fileSystem.entry(item).isClosed())
        item.slot.writeBlocks(editor.disk(), planned.blockCount());
    return editor.finish();
}

/// Loop entries share their broken end too, and one cut mends them all without a copy.
Result<Disk> withEndedChain(const FileSystem &fileSystem, const Item &item, const Contents &contents)
{
    if (item.shape == Shape::Plain && !item.data.blocks.empty() && !readsDirectory(fileSystem, item)) {
        Disk cut = fileSystem.disk();
        cut.writeLink(item.data.blocks.back(), 0, fullLastBlock);
        item.slot.writeBlocks(cut, item.blockCount());
        if (checkSameFiles(fileSystem, FileSystem(cut)))
            return cut;
    }
    return rewritten(fileSystem, item, contents);
}

/// An earlier repair may have done the work already.
bool isMended(const FileSystem &fileSystem, Mend mend, const Item &item)
{
    return (mend == Mend::Detach && !item.crossing) || (mend == Mend::EndChain && !item.brokenChain()) ||
           (mend == Mend::RebuildIndex && !wrongSideSector(item, fileSystem.disk()));
}

/// The contents are those from before the first repair: a chain through the BAM has changed since.
Result<Disk> mendEntry(const FileSystem &fileSystem, const FileSystem &original, Mend mend, std::size_t index)
{
    const Item &item = fileSystem.items().at(index);
    const Contents contents = Contents::of(original.items().at(index), original.disk());
    if (mend == Mend::EndChain)
        return withEndedChain(fileSystem, item, contents);
    SB_ASSIGN(Disk disk, rewritten(fileSystem, item, contents));
    if (mend == Mend::Close)
        item.slot.writeByte(disk, DirectoryEntry::typeOffset,
                            fileSystem.entry(item).typeByte() | type_byte::closedBit);
    return disk;
}

Result<Disk> withoutLoops(const FileSystem &fileSystem, std::size_t directory)
{
    Editor editor(fileSystem);
    for (const Item &item : fileSystem.items()) {
        if (item.directory == directory && isLoopEntry(fileSystem, item))
            SB_TRY(rewriteItem(editor, item, Contents::of(item, fileSystem.disk())));
    }
    return editor.finish();
}

Result<Disk> mendDirectory(const FileSystem &fileSystem, Mend mend, std::size_t index)
{
    const Directory &directory = fileSystem.directories().at(index);
    const BamSurvey survey = BamSurvey::of(fileSystem, index);
    Disk disk = fileSystem.disk();
    switch (mend) {
    case Mend::EndDirectory:
        disk.writeLink(directory.chain.blocks.back(), 0, fullLastBlock);
        break;
    case Mend::DetachLoops:
        return withoutLoops(fileSystem, index);
    case Mend::CountBlocks:
        for (const Item &item : fileSystem.items()) {
            if (item.directory == index && hasFalseCount(fileSystem, item))
                item.slot.writeBlocks(disk, item.blockCount());
        }
        break;
    case Mend::Allocate:
    case Mend::Release:
        for (const SectorId id : mend == Mend::Release ? survey.unowned : survey.usedButFree)
            directory.volume.setFree(disk, disk.geometry().linkTo(id), mend == Mend::Release);
        break;
    default:
        for (const int track : survey.miscountedTracks)
            directory.volume.recount(disk, track);
    }
    return disk;
}

} // namespace

QString repairKey(Mend mend, std::size_t target)
{
    return fill(QStringLiteral("%1:%2"), indexOf(mend), target);
}

Result<Disk> repaired(const FileSystem &fileSystem, std::span<const Repair> repairs, Progress &progress)
{
    std::set<std::pair<Mend, std::size_t>> steps;
    for (const Repair &repair : repairs)
        steps.emplace(static_cast<Mend>(repair.key.section(u':', 0, 0).toInt()),
                      repair.key.section(u':', 1).toUInt());

    // No step adds or removes an entry, so targets stay valid while each step sees the result of the last.
    FileSystem current = fileSystem;
    for (const auto &[mend, target] : steps) {
        SB_TRY(progress.advance());
        if (mend < Mend::EndDirectory && isMended(current, mend, current.items().at(target)))
            continue;
        SB_ASSIGN(Disk disk, mend < Mend::EndDirectory ? mendEntry(current, fileSystem, mend, target)
                                                       : mendDirectory(current, mend, target));
        current = FileSystem(std::move(disk));
        if (current.items().size() != fileSystem.items().size() ||
            current.directories().size() != fileSystem.directories().size())
            return fail(ErrorKind::Damaged,
                        Tr::tr("These repairs would change which files the disk lists, so none was made."));
    }
    SB_TRY(checkSameFiles(fileSystem, current));
    return current.disk();
}

} // namespace shoebox::commodore::disk
