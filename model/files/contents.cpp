#include "model/files/contents.h"

#include "formats/core/spool.h"

#include <QCryptographicHash>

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

Result<QByteArray> sha256Of(const Blob &content)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    SB_TRY(content.streamTo([&](QByteArrayView data) {
        hash.addData(data);
        return Status();
    }));
    return hash.result();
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

} // namespace shoebox::model
