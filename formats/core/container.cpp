#include "formats/core/container.h"

#include "formats/core/spool.h"
#include "formats/core/text.h"

#include <mutex>

namespace shoebox {

QString Container::restriction() const
{
    return {};
}

const Charset &Container::charset() const
{
    return asciiCharset();
}

Status Container::readMany(std::span<const EntryId> ids, const Recipient &recipient, Progress &progress) const
{
    for (const EntryId id : ids) {
        SB_ASSIGN(const Delivery delivery, recipient(id));
        SB_TRY(delivery.close(read(id, delivery.write, progress)));
        SB_TRY(progress.advance());
    }
    return {};
}

File Container::describe(EntryId id) const
{
    const Entry &entry = listing()[id];
    return {.hostName = entry.name.text(), .modified = entry.modified};
}

qint64 Container::trueSize(EntryId id) const
{
    return listing()[id].size;
}

std::optional<Screen> Container::directory(std::optional<EntryId>) const
{
    return std::nullopt;
}

Result<Fit> Container::fit(const Arrival &, const Placement &) const
{
    return refusal();
}

Properties Container::addOptions() const
{
    return {};
}

Edited Container::add(std::span<const Arrival>, const Placement &) const
{
    return refusal();
}

Edited Container::remove(std::span<const EntryId>) const
{
    return refusal();
}

Edited Container::rename(EntryId, const QString &) const
{
    return refusal();
}

Edited Container::replace(EntryId, const Blob &) const
{
    return refusal();
}

Edited Container::reorder(std::span<const EntryId>) const
{
    return refusal();
}

std::vector<File> Container::separators() const
{
    return {};
}

Properties Container::properties() const
{
    return {};
}

Edited Container::setProperty(const Setting &) const
{
    return refusal();
}

Properties Container::entryProperties(EntryId) const
{
    return {};
}

Edited Container::setEntryProperty(EntryId, const Setting &) const
{
    return refusal();
}

const Sectors *Container::sectors() const
{
    return nullptr;
}

std::vector<Region> Container::regions() const
{
    return {};
}

Result<Blob> Container::readRegion(RegionId) const
{
    return refusal();
}

Properties Container::regionProperties(RegionId) const
{
    return {};
}

Result<Findings> Container::check(Progress &progress) const
{
    const Listing &all = listing();
    EntryIds ids;
    for (std::size_t i = 0; i < all.entries.size(); ++i) {
        if (all.entries[i].kind != EntryKind::Folder) {
            ids.push_back(static_cast<EntryId>(i));
            progress.expect(all.entries[i].size);
        }
    }

    std::mutex mutex;
    Findings unreadable;
    const Recipient discard = [&](EntryId id) -> Result<Delivery> {
        const auto close = [&, id](const Status &outcome) -> Status {
            if (outcome)
                return {};
            const ErrorKind kind = outcome.error().kind;
            if (kind != ErrorKind::Damaged && kind != ErrorKind::Unsupported)
                return outcome;
            const std::scoped_lock lock(mutex);
            unreadable.push_back({Severity::Error, outcome.error().about(all[id].name.text()).message, id});
            return {};
        };
        return Delivery{[](QByteArrayView) { return Status(); }, close};
    };
    SB_TRY(readMany(ids, discard, progress));

    std::ranges::sort(unreadable, {}, &Finding::entry);
    Findings findings = all.findings;
    findings.insert(findings.end(), unreadable.begin(), unreadable.end());
    return findings;
}

Edited Container::repair(std::span<const Repair>, Progress &) const
{
    return refusal();
}

std::vector<Remnant> Container::remnants() const
{
    return {};
}

Edited Container::restore(std::span<const std::size_t>) const
{
    return refusal();
}

Result<std::vector<Part>> Container::parts(const QString &) const
{
    return std::vector<Part>();
}

QStringList Container::strayParts(const QString &) const
{
    return {};
}

std::vector<Product> Container::products() const
{
    return {};
}

Status Container::produce(const QString &, const Options &, const Sink &, Progress &) const
{
    return refusal();
}

Result<Blob> Container::content(EntryId id, Progress &progress) const
{
    Spool spool;
    SB_TRY(read(id, sinkTo(spool), progress));
    return spool.finish();
}

Result<File> Container::file(EntryId id, Progress &progress) const
{
    File described = describe(id);
    SB_ASSIGN(const Blob data, content(id, progress));
    described.data = data.mid(0, trueSize(id));
    return described;
}

Result<Blob> Container::saved(Progress &progress) const
{
    Spool spool;
    SB_TRY(save(spool, progress));
    return spool.finish();
}

tl::unexpected<Error> Container::refusal() const
{
    const QString reason = restriction();
    return fail(ErrorKind::Unsupported,
                reason.isEmpty() ? CoreText::tr("This format does not allow that.") : reason);
}

Status ImageContainer::read(EntryId id, const Sink &sink, Progress &progress) const
{
    const QByteArray bytes = entryBytes(id);
    SB_TRY(sink(bytes));
    return progress.advance(bytes.size());
}

Status ImageContainer::save(QIODevice &device, Progress &) const
{
    return sinkTo(device)(image());
}

} // namespace shoebox
