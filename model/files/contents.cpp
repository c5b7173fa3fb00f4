#include "model/files/contents.h"

#include "formats/core/spool.h"
#include "model/tr.h"

namespace shoebox::model {

Status readContents(const Container &container, std::span<const EntryId> ids, Progress &progress,
                    const ContentVisitor &visit)
{
    EntryIds files;
    for (const EntryId id : ids) {
        if (const Entry &entry = container.listing()[id]; entry.kind != EntryKind::Folder) {
            files.push_back(id);
            progress.expect(entry.size);
        }
    }
    std::mutex mutex;
    const Recipient recipient = [&](EntryId id) -> Result<Delivery> {
        const auto spool = std::make_shared<Spool>();
        const auto close = [&, id, spool](const Status &outcome) -> Status {
            if (!outcome && outcome.error().kind == ErrorKind::Cancelled)
                return outcome;
            const Result<Blob> content = outcome ? spool->finish() : fail(outcome.error());
            const std::scoped_lock lock(mutex);
            return visit(id, content);
        };
        return Delivery{sinkTo(*spool), close};
    };
    return container.readMany(files, recipient, progress);
}

EntryIds allEntries(const Listing &listing)
{
    EntryIds ids(listing.entries.size());
    for (std::size_t i = 0; i < ids.size(); ++i)
        ids[i] = static_cast<EntryId>(i);
    return ids;
}

std::vector<SectorId> sectorsByAddress(const SectorLayout &layout)
{
    std::vector<SectorId> ids(layout.sectors.size());
    for (std::size_t i = 0; i < ids.size(); ++i)
        ids[i] = static_cast<SectorId>(i);
    std::ranges::stable_sort(ids, {}, [&](SectorId id) { return layout[id].address; });
    return ids;
}

QString summaryOf(const Image &image)
{
    const Listing &listing = image.listing();
    QStringList facts{listing.variant.isEmpty() ? image.info().name : listing.variant,
                      Tr::tr("%n file(s)", nullptr, image.index().fileCount())};
    if (!listing.freeSpace.isEmpty())
        facts += listing.freeSpace;
    return facts.join(u" · ");
}

QString describeSector(const Image &image, SectorId id)
{
    const SectorUse &use = image.usage().at(indexOf(id));
    QStringList parts{image.container().sectors()->layout().label(id)};
    if (use.owner)
        parts += u'“' + image.listing()[*use.owner].name.text() + u'”';
    if (!use.purpose.isEmpty())
        parts += use.purpose;
    else if (use.role == SectorRole::Free)
        parts += Tr::tr("free");
    else if (use.role == SectorRole::Used && !use.owner)
        parts += Tr::tr("allocated, but in no file");
    if (!use.fault.isEmpty())
        parts += use.fault;
    return parts.join(u" · ");
}

} // namespace shoebox::model
