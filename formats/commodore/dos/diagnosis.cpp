#include "formats/commodore/dos/diagnosis.h"

#include "formats/commodore/dos/bam_survey.h"
#include "formats/commodore/dos/directory_art.h"
#include "formats/commodore/dos/file_writer.h"
#include "formats/commodore/dos/repairs.h"
#include "formats/commodore/dos/side_sectors.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::disk {
namespace {

QString brokenEndText(const Chain &chain, const Geometry &geometry, const QString &subject)
{
    const QString next = chain.next.text();
    if (chain.end == ChainEnd::Missing)
        return fill(Tr::tr("%1 needs the block %2, which the image lacks."), subject, next);
    if (chain.blocks.empty() && chain.end == ChainEnd::BadLink)
        return fill(Tr::tr("%1 starts a chain at %2, which does not exist."), subject, next);
    if (chain.blocks.empty())
        return fill(Tr::tr("%1 starts a chain at %2, which is in use already."), subject, next);
    const QString last = geometry.label(chain.blocks.back());
    if (chain.end == ChainEnd::Loop)
        return fill(Tr::tr("%1 runs in a loop: the block %2 links back to %3."), subject, last, next);
    if (chain.end == ChainEnd::BadLink)
        return fill(Tr::tr("%1 is broken: the block %2 links to %3, which does not exist."), subject, last,
                    next);
    return fill(Tr::tr("%1 is broken: the block %2 links to %3, which holds something else."), subject, last,
                next);
}

class Doctor {
public:
    explicit Doctor(const FileSystem &fileSystem)
        : m_fs(fileSystem)
    {
    }

    Findings examine(Scrutiny scrutiny)
    {
        if (!m_fs.exists())
            reportNoFileSystem();
        for (const Item &item : m_fs.items())
            examineItem(item);
        for (std::size_t directory = 0; m_fs.exists() && directory < m_fs.directories().size(); ++directory) {
            const BamSurvey survey = BamSurvey::of(m_fs, directory);
            examineDirectory(directory);
            examineBam(directory, survey);
            if (scrutiny == Scrutiny::Everything) {
                noteArt(directory);
                noteUnowned(directory, survey);
            }
        }
        examineReadErrors(scrutiny);
        spareDirectoryReaders();
        return std::move(m_findings);
    }

private:
    [[nodiscard]] QString quoted(const Item &item) const
    {
        return fill(Tr::tr("“%1”"), m_fs.nameOf(item).text());
    }
    [[nodiscard]] QString label(SectorId id) const { return m_fs.geometry().label(id); }

    [[nodiscard]] std::optional<EntryId> ownerOf(SectorId id) const
    {
        return m_fs.claim(id).users > 0 ? std::optional(m_fs.claim(id).owner) : std::nullopt;
    }

    /// The free blocks that rewriting an item takes at most.
    [[nodiscard]] qint64 costOf(const Item &item) const
    {
        qint64 cost = item.data.blocks.empty() && !item.recordIndex ? 1 : 0;
        item.forEachBlock([&](SectorId id) {
            cost += m_fs.claim(id).users > 1 || m_fs.claim(id).reserved != Reserved::No;
        });
        if (item.shape == Shape::Relative) {
            const std::size_t needed = std::max<std::size_t>(sideSectorsFor(item.data.blocks.size()), 1);
            cost += static_cast<qint64>(needed - std::min(needed, item.sideSectors.size()));
            cost += m_fs.geometry().traits().superSideSectors && !item.superSideSector;
        }
        return cost;
    }

    /// Copying would pass off an unreadable block as sound, and ending would disown what the image lacks.
    [[nodiscard]] bool canRewrite(const Item &item) const
    {
        const auto lacking = [](const Chain &chain) { return chain.end == ChainEnd::Missing; };
        if (item.isPartition() || m_fs.unreadableBlock(item) || lacking(item.data) ||
            std::ranges::any_of(item.records, lacking))
            return false;
        return item.shape != Shape::Relative ||
               (hasRecordSize(item) && checkRelativeSize(m_fs.geometry(), item.data.size));
    }

    [[nodiscard]] bool hasRecordSize(const Item &item) const
    {
        return isRecordSize(m_fs.entry(item).recordSize());
    }

    bool spend(std::size_t directory, qint64 blocks)
    {
        if (blocks == 0)
            return true;
        if (!m_room.contains(directory))
            m_room[directory] = Editor(m_fs).room(directory);
        if (m_room[directory] < blocks)
            return false;
        m_room[directory] -= blocks;
        return true;
    }

    void reportItem(const Item &item, Severity severity, const QString &message, SectorId sector)
    {
        m_findings.push_back({severity, message, m_fs.idOf(item), sector});
    }

    /// Adds a repair to the last finding. The first repair of an item does all the copying.
    void offer(const Item &item, Mend mend, const QString &description)
    {
        const bool cutInPlace =
            mend == Mend::EndChain && item.shape == Shape::Plain && !item.data.blocks.empty();
        if (!canRewrite(item))
            return;
        if (!cutInPlace && m_paidFor != &item) {
            if (!spend(item.directory, costOf(item)))
                return;
            m_paidFor = &item;
        }
        m_findings.back().repair = Repair{repairKey(mend, indexOf(m_fs.idOf(item))), description};
    }

    void reportNoFileSystem()
    {
        const Volume &volume = m_fs.root();
        const SectorId first = m_fs.geometry().at(volume.firstDirectorySector);
        const bool wasDos = volume.hasSaneHeader(m_fs.disk());
        const QString pattern =
            wasDos
                ? Tr::tr("The disk has a DOS header, but no directory at %1. Only its sectors can be shown.")
                : Tr::tr("The disk has no CBM DOS directory at %1. Only its sectors can be shown.");
        m_findings.push_back(
            {wasDos ? Severity::Warning : Severity::Note, fill(pattern, label(first)), {}, first});
    }

    void examineItem(const Item &item)
    {
        if (item.shape == Shape::Line || pointsAtDirectory(m_fs, item))
            return;
        if (const auto block = m_fs.unreadableBlock(item)) {
            reportItem(item, Severity::Error,
                       fill(Tr::tr("%1 has a read error in its block %2: %3."), quoted(item), label(*block),
                            errorText(m_fs.disk().error(*block))),
                       *block);
        }
        if (!m_fs.entry(item).isClosed()) {
            reportItem(item, Severity::Warning,
                       fill(Tr::tr("%1 was never closed, so its end may be missing or junk."), quoted(item)),
                       item.slot.sector);
            offer(item, Mend::Close,
                  Tr::tr("Close the file with what it holds now, and allocate its blocks."));
            return;
        }
        if (const Chain *chain = item.brokenChain()) {
            reportItem(item, Severity::Error, brokenEndText(*chain, m_fs.geometry(), quoted(item)),
                       chain->blocks.empty() ? item.slot.sector : chain->blocks.back());
            offer(item, Mend::EndChain,
                  Tr::tr("End the chain there, keeping all that can be read, and set the block count."));
        }
        if (item.crossing && !isLoopEntry(m_fs, item))
            reportCrossing(item, *item.crossing);
        if (item.shape == Shape::Relative && item.data.isSound() && !item.crossing)
            examineIndex(item);
    }

    void reportCrossing(const Item &item, SectorId block)
    {
        const Claim &claim = m_fs.claim(block);
        const QString message = claim.reserved != Reserved::No
                                    ? fill(Tr::tr("%1 is cross-linked with the directory at the block %2."),
                                           quoted(item), label(block))
                                    : fill(Tr::tr("%1 is cross-linked with %2 at the block %3."),
                                           quoted(item), quoted(m_fs.item(claim.owner)), label(block));
        reportItem(item, Severity::Warning, message, block);
        offer(item, Mend::Detach, fill(Tr::tr("Give %1 its own copy of the shared blocks."), quoted(item)));
    }

    void examineIndex(const Item &item)
    {
        if (!hasRecordSize(item)) {
            reportItem(item, Severity::Warning,
                       fill(Tr::tr("%1 has the impossible record size %2."), quoted(item),
                            m_fs.entry(item).recordSize()),
                       item.slot.sector);
        } else if (const auto wrong = wrongSideSector(item, m_fs.disk())) {
            reportItem(item, Severity::Warning,
                       fill(Tr::tr("The side sectors of %1 disagree with its data at %2."), quoted(item),
                            label(*wrong)),
                       *wrong);
            offer(item, Mend::RebuildIndex, Tr::tr("Rebuild the side sectors from the chain of data."));
        }
    }

    void examineDirectory(std::size_t index)
    {
        const Directory &directory = m_fs.directories()[index];
        const Chain &chain = directory.chain;
        if (chain.isSound())
            return;
        Finding finding{chain.end == ChainEnd::Loop ? Severity::Warning : Severity::Error,
                        brokenEndText(chain, m_fs.geometry(), Tr::tr("The directory")), directory.folder,
                        chain.blocks.empty() ? directory.volume.header : chain.blocks.back()};
        if (chain.end != ChainEnd::Missing && !chain.blocks.empty() &&
            m_fs.disk().isReadable(chain.blocks.back()) && m_fs.claim(chain.blocks.back()).users == 0)
            finding.repair =
                Repair{repairKey(Mend::EndDirectory, index), Tr::tr("End the directory at that block.")};
        m_findings.push_back(finding);
    }

    void examineBam(std::size_t index, const BamSurvey &survey)
    {
        const Directory &directory = m_fs.directories()[index];
        if (!survey.usedButFree.empty()) {
            const SectorId first = survey.usedButFree.front();
            m_findings.push_back(
                {Severity::Warning,
                 fill(Tr::tr("The BAM marks %n block(s) in use as free, starting with %1.", nullptr,
                             plural(survey.usedButFree.size())),
                      label(first)),
                 ownerOf(first), first,
                 Repair{repairKey(Mend::Allocate, index), Tr::tr("Allocate these blocks.")}});
        }
        if (!survey.miscountedTracks.empty()) {
            const int first = survey.miscountedTracks.front();
            // Some tools never write the counts of a 1571's second side, which only hides its room.
            const auto isUncounted = [&](int track) {
                return directory.volume.isOnSecondSide(track) &&
                       directory.volume.statedFree(m_fs.disk(), track) == 0;
            };
            m_findings.push_back(
                {std::ranges::all_of(survey.miscountedTracks, isUncounted) ? Severity::Note
                                                                           : Severity::Warning,
                 fill(Tr::tr("The BAM's count of free blocks disagrees with its bitmap on %n track(s), "
                             "starting with track %1.",
                             nullptr, plural(survey.miscountedTracks.size())),
                      first),
                 directory.folder, directory.volume.bamEntry(first).countSector,
                 Repair{repairKey(Mend::Recount, index), Tr::tr("Take the counts from the bitmap.")}});
        }
    }

    using Trait = bool (*)(const FileSystem &, const Item &);

    [[nodiscard]] std::vector<const Item *> itemsWith(Trait trait, std::size_t directory) const
    {
        std::vector<const Item *> found;
        for (const Item &item : m_fs.items()) {
            if (item.directory == directory && trait(m_fs, item))
                found.push_back(&item);
        }
        return found;
    }

    void noteArt(std::size_t directory)
    {
        const auto note = [&](const QString &pattern, const Item &first) {
            reportItem(first, Severity::Note, fill(pattern, quoted(first)), first.slot.sector);
        };
        if (const auto loops = itemsWith(isLoopEntry, directory); !loops.empty()) {
            note(Tr::tr("The directory has %n loop entry(ies) sharing the blocks of another file, starting "
                        "with %1.",
                        nullptr, plural(loops.size())),
                 *loops.front());
            qint64 cost = 0;
            for (const Item *loop : loops)
                cost += costOf(*loop);
            if (std::ranges::all_of(loops, [&](const Item *loop) { return canRewrite(*loop); }) &&
                spend(directory, cost))
                m_findings.back().repair = Repair{repairKey(Mend::DetachLoops, directory),
                                                  Tr::tr("Give each its own copy of the blocks."), true};
        }
        if (const auto miscounted = itemsWith(hasFalseCount, directory); !miscounted.empty()) {
            note(Tr::tr("The directory shows a false block count for %n file(s), starting with %1.", nullptr,
                        plural(miscounted.size())),
                 *miscounted.front());
            m_findings.back().repair =
                Repair{repairKey(Mend::CountBlocks, directory), Tr::tr("Show the true counts."), true};
        }
        if (const auto lines = itemsWith(pointsAtDirectory, directory); !lines.empty())
            note(Tr::tr("The directory has %n entry(ies) pointing at the directory itself, starting with %1.",
                        nullptr, plural(lines.size())),
                 *lines.front());
    }

    void noteUnowned(std::size_t index, const BamSurvey &survey)
    {
        // Their owners may be in what is missing.
        if (survey.unowned.empty() || m_fs.disk().missingCount() > 0)
            return;
        m_findings.push_back(
            {Severity::Note,
             fill(Tr::tr("The BAM allocates %n block(s) that no file owns, starting with %1.", nullptr,
                         plural(survey.unowned.size())),
                  label(survey.unowned.front())),
             m_fs.directories()[index].folder, survey.unowned.front(),
             Repair{repairKey(Mend::Release, index),
                    Tr::tr("Free these blocks. A program that loads tracks directly may need them."), true}});
    }

    /// Errors outside the files and the directory are usually copy protection.
    void examineReadErrors(Scrutiny scrutiny)
    {
        if (m_fs.disk().errorBytes().isEmpty())
            return;
        std::vector<SectorId> inDirectory;
        std::vector<SectorId> unused;
        for (const SectorId id : m_fs.geometry().all()) {
            if (m_fs.disk().error(id) == ReadError::None)
                continue;
            if (m_fs.claim(id).reserved != Reserved::No)
                inDirectory.push_back(id);
            else if (m_fs.claim(id).users == 0)
                unused.push_back(id);
        }
        const auto report = [&](Severity severity, const QString &pattern, SectorId first) {
            m_findings.push_back(
                {severity, fill(pattern, label(first), errorText(m_fs.disk().error(first))), {}, first});
        };
        if (!inDirectory.empty())
            report(
                Severity::Error,
                Tr::tr(
                    "There is a read error in %n sector(s) that the DOS itself needs, starting with %1: %2.",
                    nullptr, plural(inDirectory.size())),
                inDirectory.front());
        if (!unused.empty() && scrutiny == Scrutiny::Everything)
            report(Severity::Note,
                   Tr::tr("There is a read error in %n sector(s) outside all files, starting with %1: %2.",
                          nullptr, plural(unused.size())),
                   unused.front());
    }

    /// An entry that reads as the directory changes with every repair, so none is made unasked.
    void spareDirectoryReaders()
    {
        if (m_findings.empty())
            return;
        const auto reader = std::ranges::find_if(
            m_fs.items(), [&](const Item &item) { return pointsAtDirectory(m_fs, item); });
        for (Finding &finding : m_findings) {
            if (reader == m_fs.items().end() || !finding.repair)
                continue;
            finding.repair->onRequestOnly = true;
            finding.repair->description =
                fill(Tr::tr("%1 This also changes %2, which reads as the directory."),
                     finding.repair->description, quoted(*reader));
        }
    }

    const FileSystem &m_fs;
    Findings m_findings;
    /// By directory: the free blocks that the repairs offered so far leave.
    std::map<std::size_t, qint64> m_room;
    const Item *m_paidFor = nullptr;
};

} // namespace

Findings diagnose(const FileSystem &fileSystem, Scrutiny scrutiny)
{
    return Doctor(fileSystem).examine(scrutiny);
}

bool isDamaged(const FileSystem &fileSystem, const Item &item)
{
    return (item.brokenChain() || fileSystem.unreadableBlock(item)) && !pointsAtDirectory(fileSystem, item);
}

} // namespace shoebox::commodore::disk
