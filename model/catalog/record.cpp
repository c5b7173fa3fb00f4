#include "model/catalog/record.h"

#include "model/files/contents.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace shoebox::model {
namespace {

class Hasher {
public:
    Hasher() { XXH3_128bits_reset(&m_state); }

    Status add(QByteArrayView data)
    {
        XXH3_128bits_update(&m_state, data.data(), static_cast<std::size_t>(data.size()));
        return {};
    }

    QByteArray result() const
    {
        XXH128_canonical_t digest;
        XXH128_canonicalFromHash(&digest, XXH3_128bits_digest(&m_state));
        return {reinterpret_cast<const char *>(&digest), sizeof digest};
    }

private:
    XXH3_state_t m_state{};
};

QByteArray contentHash(const Blob &content, Progress &progress)
{
    Hasher hasher;
    const Status read = content.streamTo(
        [&](QByteArrayView data) { return hasher.add(data).and_then([&] { return progress.advance(); }); });
    return read ? hasher.result() : QByteArray();
}

void describeContainer(Record &record, const Image &image)
{
    record.ownFormat = image.info().id;
    record.label = image.listing().label.text();
    if (const Sectors *sectors = image.container().sectors()) {
        Hasher hasher;
        for (const SectorId id : sectorsByAddress(sectors->layout()))
            std::ignore = hasher.add(sectors->readSector(id));
        record.diskHash = hasher.result();
    }
}

Record hostRecord(const Image &image, const Blob &content, Progress &progress)
{
    Record record{.name = image.name(), .size = content.size(), .fileHash = contentHash(content, progress)};
    describeContainer(record, image);
    return record;
}

/// Returns the entry's record, and the image that it is, if any.
std::pair<Record, ImagePtr> entryRecord(const Image &image, EntryId id, const Result<Blob> &content,
                                        Progress &progress)
{
    const Entry &entry = image.listing()[id];
    Record record{innerPath(image, id), entry.name.text(), entry.type, image.info().id, entry.size};
    if (!content)
        return {record, nullptr};
    record.fileHash = contentHash(content->mid(0, image.container().trueSize(id)), progress);
    ImagePtr inner = image.openContent(id, *content, {}, progress).value_or(nullptr);
    if (inner && inner->isLaterPart())
        inner.reset();
    if (inner)
        describeContainer(record, *inner);
    return {record, inner};
}

Status collectRecords(const Image &image, std::vector<Record> &records, Progress &progress)
{
    EntryIds files = allEntries(image.listing());
    std::erase_if(files, [&](EntryId id) { return image.listing()[id].kind != EntryKind::File; });
    const auto visit = [&](EntryId id, const Result<Blob> &content) {
        auto [record, inner] = entryRecord(image, id, content, progress);
        records.push_back(std::move(record));
        return inner ? collectRecords(*inner, records, progress) : progress.advance();
    };
    if (!image.listing().needsPassword)
        return readContents(image.container(), files, progress, visit);
    for (const EntryId id : files)
        SB_TRY(visit(id, fail(QString())));
    return {};
}

} // namespace

Result<HostRecords> readRecords(const Registry &registry, const QString &path, Progress &progress)
{
    const auto loaded = loadImage(registry, path, {}, progress);
    if (!loaded && loaded.error().kind == ErrorKind::Unsupported && registry.formatsNamedLike(path).empty())
        return HostRecords();
    if (!loaded)
        return fail(loaded.error());
    const Image &image = *loaded->image;
    HostRecords host{.isVolatile = loaded->stamps.size() > 1};
    if (host.isVolatile && image.isLaterPart())
        return host;
    host.records.push_back(hostRecord(image, loaded->stamps.front().content, progress));
    // A bare program is its own only entry.
    if (image.info().nests)
        SB_TRY(collectRecords(image, host.records, progress));
    else if (!image.listing().entries.empty())
        host.records.back().type = image.listing().entries.front().type;
    SB_TRY(progress.advance());
    return host;
}

Result<Record> recordAt(const Location &location, Progress &progress)
{
    SB_ASSIGN(const std::optional<EntryId> entry, location.single());
    if (!entry)
        return hostRecord(*location.image, location.stamps.front().content, progress);
    SB_ASSIGN(const Blob content, location.image->container().content(*entry, progress));
    return entryRecord(*location.image, *entry, content, progress).first;
}

} // namespace shoebox::model
