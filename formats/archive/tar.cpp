#include "formats/archive/facts.h"
#include "formats/archive/formats.h"
#include "formats/archive/names.h"
#include "formats/archive/packing.h"
#include "formats/archive/surveyed_archive.h"
#include "formats/archive/tar_records.h"
#include "formats/archive/tr.h"

#include <QHash>

namespace shoebox::archive {
namespace {

/// Tar programs write whole records of twenty blocks.
constexpr qint64 tarRecordSize = 20 * tarBlock;

/// For each hard link, by its origin: the path that its target is going to have.
using LinkTargets = std::map<std::size_t, QByteArray>;

class TarArchive final : public SurveyedArchive<TarArchive, TarDirectory> {
public:
    using SurveyedArchive::SurveyedArchive;

    Properties entryProperties(EntryId id) const override
    {
        Properties facts = PathArchive::entryProperties(id);
        if (const auto origin = storedOrigin(id)) {
            const TarRecord &record = stored().records[*origin];
            facts.push_back(permissionsFact(record.mode));
            if (record.isLink()) {
                facts.push_back(Property::fact("target", Tr::tr("Points to"),
                                               guessedName(record.linkTarget, latin1Charset()).text()));
            }
        }
        return facts;
    }

    Result<Fit> fit(const Arrival &arrival, const Placement &placement) const override
    {
        SB_TRY(acceptsSize(back_end::Layout::Tar, arrival.file.data.size()));
        return PathArchive::fit(arrival, placement);
    }

private:
    Edited withTree(PathTree changed) const override
    {
        SB_TRY(hardLinkTargets(changed.members()));
        return SurveyedArchive::withTree(std::move(changed));
    }

    /// A hard link has no content but its target's, so that may move, but neither go nor change.
    Result<LinkTargets> hardLinkTargets(const Members &all) const
    {
        const std::vector<TarRecord> &records = stored().records;
        LinkTargets targets;
        if (std::ranges::none_of(records, &TarRecord::isHardLink))
            return targets;
        std::vector<const Member *> successors(records.size());
        for (const Member &kept : all) {
            if (kept.origin)
                successors[*kept.origin] = &kept;
        }
        QHash<QByteArray, const Member *> earlier;
        for (std::size_t i = 0; i < records.size(); ++i) {
            const auto target = earlier.constFind(records[i].linkTarget);
            if (records[i].isHardLink() && successors[i] && target != earlier.cend()) {
                if (!*target || (*target)->data) {
                    return fail(
                        fill(Tr::tr("“%1” is a hard link, and would lose its content. Remove it first."),
                             successors[i]->path.text()));
                }
                targets[i] = (*target)->path.bytes;
            }
            earlier.insert(records[i].path, successors[i]);
        }
        return targets;
    }

    Status readOriginal(std::size_t origin, const Sink &sink, Progress &progress) const override
    {
        const TarRecord &record = stored().records[origin];
        SB_TRY(record.obstacle());
        Relay relay(counting(sink, progress));
        if (record.isLink())
            return Blob(record.linkTarget).streamTo(relay.nextRunner());
        const Blob withHeader = between(record.dataOffset - tarBlock, record.end);
        SB_TRY(back_end::unpackTar(withHeader, record.size, relay.nextRunner()));
        if (relay.delivered() == record.size)
            return {};
        // The library declines a member that is cut off, or whose size stands in a pax attribute.
        return original().mid(record.dataOffset, record.size).streamTo(relay.nextRunner());
    }

    Status write(QIODevice &device, Progress &progress) const override
    {
        SB_ASSIGN(const LinkTargets targets, hardLinkTargets(members()));
        progress.expect(original().size());
        const Sink sink = counting(sinkTo(device), progress);
        const std::vector<TarRecord> &records = stored().records;

        auto next = members().begin();
        for (std::size_t i = 0; i < records.size(); ++i) {
            SB_TRY(between(records[i].preambleOffset, records[i].offset).streamTo(sink));
            if (next == members().end() || next->origin != i)
                continue;
            const auto target = targets.find(i);
            SB_TRY(writeStored(*next++, records[i],
                               target == targets.end() ? records[i].linkTarget : target->second, sink));
        }
        SB_TRY(between(stored().membersEnd, stored().markerOffset).streamTo(sink));
        for (; next != members().end(); ++next)
            SB_TRY(writeAdded(*next, sink, progress));

        if (const Blob tail = rest(original(), stored().markerOffset); !isPadding(tail))
            return tail.streamTo(sink);
        const qint64 marked = device.pos() + 2 * tarBlock;
        return sink(
            QByteArray(2 * tarBlock + (tarRecordSize - marked % tarRecordSize) % tarRecordSize, '\0'));
    }

    Status writeStored(const Member &kept, const TarRecord &record, const QByteArray &linkTarget,
                       const Sink &sink) const
    {
        if (kept.isUntouched() && linkTarget == record.linkTarget)
            return between(record.offset, record.end).streamTo(sink);
        TarChanges changes{kept.path.bytes, linkTarget};
        if (kept.data) {
            changes.path = pathToStore(kept).bytes;
            changes.size = kept.size;
            changes.modified = kept.modified.value_or(QDateTime()).toSecsSinceEpoch();
        }
        SB_ASSIGN(const QByteArray headers, changedTarHeaders(original(), record, changes));
        SB_TRY(sink(headers));
        if (!kept.data)
            return between(record.dataOffset, record.end).streamTo(sink);
        SB_TRY(kept.data->streamTo(sink));
        return sink(QByteArray(inTarBlocks(kept.size) - kept.size, '\0'));
    }

    static Status writeAdded(const Member &added, const Sink &sink, Progress &progress)
    {
        // Once into the back end's archive, and once out of it.
        progress.expect(2 * added.size + tarBlock);
        SB_ASSIGN(const Blob single, packMember(back_end::Layout::Tar, added, progress));
        Survey unused({});
        SB_ASSIGN(const TarDirectory packed, readTarDirectory(single, unused, progress));
        if (packed.records.size() != 1 || packed.records[0].size != added.size)
            return fail(Tr::tr("Packing failed."));
        const TarRecord &record = packed.records[0];
        const qint64 modified = added.modified.value_or(QDateTime()).toSecsSinceEpoch();
        SB_ASSIGN(const QByteArray headers,
                  changedTarHeaders(single, record, {pathToStore(added).bytes, {}, added.size, modified}));
        SB_TRY(sink(headers));
        return single.mid(record.dataOffset, record.end - record.dataOffset).streamTo(sink);
    }

    [[nodiscard]] Blob between(qint64 start, qint64 end) const { return original().mid(start, end - start); }
};

} // namespace

Confidence probeTar(const Source &source)
{
    const QByteArray block = source.data.head(tarBlock);
    if (isTarHeader(block))
        return hasUstarMagic(block) ? Confidence::Verified : Confidence::Structure;
    if (hasUstarMagic(block))
        return Confidence::Structure;
    // It has no members, or its first header was wiped.
    const bool startsEmpty = source.data.size() >= 2 * tarBlock && block.count('\0') == tarBlock;
    return startsEmpty ? Confidence::Possible : Confidence::No;
}

Result<ContainerPtr> openTar(const Source &source, Progress &progress)
{
    Survey survey(QStringLiteral("tar"));
    SB_ASSIGN(TarDirectory directory, readTarDirectory(source.data, survey, progress));
    return TarArchive::make(source.data, std::move(directory), survey);
}

Result<ContainerPtr> createTar(const QString &name)
{
    Progress progress;
    return openTar({name, QByteArray(tarRecordSize, '\0')}, progress);
}

} // namespace shoebox::archive
