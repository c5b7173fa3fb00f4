#include "model/session/item_bytes.h"

#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"
#include "model/edit/edits.h"
#include "model/files/locator.h"
#include "model/tr.h"

namespace shoebox::model {

bool hasBytes(const Item &item)
{
    return item.kind == ItemKind::HostFile || item.kind == ItemKind::Sector ||
           item.kind == ItemKind::Region || (item.kind == ItemKind::Entry && !item.isFolderEntry());
}

Result<Blob> readBytes(const Item &item, Progress &progress)
{
    switch (item.kind) {
    case ItemKind::Sector:
        return Blob(item.image->container().sectors()->readSector(static_cast<SectorId>(item.number)));
    case ItemKind::Region:
        return item.image->container().readRegion(static_cast<RegionId>(item.number));
    case ItemKind::Entry:
        progress.expect(item.entry()->size);
        return item.image->container().content(item.entryId(), progress);
    default:
        return item.inner ? item.inner->container().saved(progress) : readHostFile(item.hostPath);
    }
}

std::optional<Blob> savedBytes(const Item &item, const ImagePtr &savedRoot, Progress &progress)
{
    Item saved = item;
    if (item.kind == ItemKind::HostFile) {
        saved.inner = savedRoot;
    } else {
        const auto entry = item.entry() ? std::optional(item.entryId()) : std::nullopt;
        const auto location = locateBelow({.image = savedRoot}, innerPath(*item.image, entry), progress);
        if (!location || location->hasWildcards || item.kind == ItemKind::Region)
            return std::nullopt;
        if (item.entry()) {
            saved.image = location->image;
            saved.number = indexOf(location->entries.front());
        } else {
            saved.image = enter(*location, progress).value_or(Place()).image;
            const Sectors *sectors = saved.image ? saved.image->container().sectors() : nullptr;
            if (!sectors || saved.number >= sectors->layout().sectors.size())
                return std::nullopt;
        }
    }
    const auto bytes = hasBytes(saved) ? readBytes(saved, progress) : fail(QString());
    return bytes ? std::optional(*bytes) : std::nullopt;
}

std::optional<QString> obstacleToPatching(const Item &item)
{
    if (item.kind != ItemKind::Sector && item.kind != ItemKind::Entry)
        return Tr::tr("These bytes can only be looked at. Files and sectors can be edited.");
    if (const Entry *entry = item.entry()) {
        if (auto obstacle = obstacleTo(Capability::Replace, *item.image))
            return obstacle;
        if (entry->size > limits::inMemory)
            return fill(Tr::tr("Files of more than %1 can only be looked at."), sizeText(limits::inMemory));
    }
    return item.image->lockedByAncestor();
}

Edited patchBytes(const Item &item, std::span<const Patch> patches, Progress &progress)
{
    SB_ASSIGN(const QByteArray before, readBytes(item, progress).and_then(&Blob::readAll));
    QByteArray after = before;
    for (const Patch &patch : patches)
        ByteWriter(after, patch.offset).bytes(patch.bytes);
    if (after == before)
        return item.image->sharedContainer();
    if (item.kind == ItemKind::Sector)
        return writeSector(*item.image, static_cast<SectorId>(item.number), after);
    return item.image->container().replace(item.entryId(), after);
}

} // namespace shoebox::model
