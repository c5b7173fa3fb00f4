#include "model/edit/edits.h"

#include "model/tr.h"

#include <QCollator>

namespace shoebox::model {
namespace {

Result<EntryIds> siblingsOf(const Image &image, std::span<const EntryId> ids)
{
    const auto folder = image.listing()[ids.front()].parent;
    if (std::ranges::any_of(ids, [&](EntryId id) { return image.listing()[id].parent != folder; }))
        return fail(Tr::tr("The entries lie in different folders."));
    return image.index().childrenOf(folder);
}

Edited reordered(const Image &image, const EntryIds &order)
{
    return std::ranges::is_sorted(order) ? image.sharedContainer() : image.container().reorder(order);
}

} // namespace

std::optional<QString> obstacleTo(Capability capability, const Image &image)
{
    if (image.can(capability))
        return image.lockedByAncestor();
    const QString reason = image.container().restriction();
    return reason.isEmpty() ? fill(Tr::tr("This format (%1) does not allow that."), image.info().name)
                            : reason;
}

Edited renameEntry(const Image &image, EntryId id, const QString &name)
{
    const Entry &before = image.listing()[id];
    if (name == before.name.text())
        return image.sharedContainer();
    SB_ASSIGN(ContainerPtr renamed, image.container().rename(id, name));
    const Name &stored = renamed->listing()[id].name;
    const auto isNamesake = [&](EntryId other) {
        const Entry &entry = image.listing()[other];
        return other != id && entry.kind != EntryKind::Separator && entry.name == stored &&
               entry.area == before.area;
    };
    if (before.kind != EntryKind::Separator && stored != before.name &&
        std::ranges::any_of(image.index().childrenOf(before.parent), isNamesake))
        return fail(fill(Tr::tr("Another entry is called “%1” already."), stored.text()));
    return renamed;
}

Edited moveEntries(const Image &image, std::span<const EntryId> ids, std::optional<EntryId> before)
{
    SB_ASSIGN(EntryIds order, siblingsOf(image, ids));
    const auto isMoved = [&](EntryId id) { return std::ranges::find(ids, id) != ids.end(); };
    const auto gap = before ? std::ranges::find(order, *before) : order.end();
    std::stable_partition(order.begin(), gap, std::not_fn(isMoved));
    std::stable_partition(gap, order.end(), isMoved);
    return reordered(image, order);
}

Edited sortEntries(const Image &image, std::span<const EntryId> ids, SortKey key)
{
    SB_ASSIGN(EntryIds order, siblingsOf(image, ids));
    const Listing &listing = image.listing();
    const auto takesPart = [&](EntryId id) {
        return listing[id].kind != EntryKind::Separator && std::ranges::find(ids, id) != ids.end();
    };
    EntryIds sorted;
    std::ranges::copy_if(order, std::back_inserter(sorted), takesPart);
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    std::ranges::stable_sort(sorted, [&](EntryId a, EntryId b) {
        if (key == SortKey::Type)
            return listing[a].type < listing[b].type;
        if (key == SortKey::Size)
            return listing[a].size < listing[b].size;
        return collator.compare(listing[a].name.text(), listing[b].name.text()) < 0;
    });
    auto next = sorted.begin();
    for (EntryId &id : order) {
        if (takesPart(id))
            id = *next++;
    }
    return reordered(image, order);
}

Edited writeSector(const Image &image, SectorId id, const QByteArray &data)
{
    const Sectors &sectors = *image.container().sectors();
    if (const int size = sectors.layout()[id].size; data.size() != size) {
        return fail(fill(Tr::tr("Sector %1 holds %n byte(s), not %2.", nullptr, size),
                         sectors.layout().label(id), data.size()));
    }
    return data == sectors.readSector(id) ? image.sharedContainer() : sectors.writeSector(id, data);
}

bool isWithin(const Listing &listing, std::optional<EntryId> entry, std::span<const EntryId> ids)
{
    for (; entry; entry = listing[*entry].parent) {
        if (std::ranges::find(ids, *entry) != ids.end())
            return true;
    }
    return false;
}

} // namespace shoebox::model
