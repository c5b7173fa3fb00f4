#include "model/edit/edits.h"

#include "model/tr.h"

#include <QCollator>

namespace shoebox::model {
namespace {

constexpr QLatin1String nameKey("name");

Properties wholeProperties(const Image &image)
{
    Properties all = image.container().properties();
    if (!findProperty(all, QStringLiteral("format")))
        all.insert(all.begin(), Property::choice(QStringLiteral("format"), Tr::tr("Format"), image.info().id,
                                                 {{image.info().id, image.info().name}}, Access::ReadOnly));
    return all;
}

std::vector<SharedProperty> entryProperties(const Image &image, const EntryIds &ids)
{
    // Beyond this, asking every entry would hold up the window.
    constexpr std::size_t mostEntriesAsked = 2000;
    std::vector<SharedProperty> shared;
    if (ids.size() <= mostEntriesAsked) {
        for (Property &property : image.container().entryProperties(ids.front())) {
            if (ids.size() == 1 || property.key != nameKey)
                shared.push_back({std::move(property)});
        }
        for (const EntryId id : std::span(ids).subspan(1)) {
            const Properties own = image.container().entryProperties(id);
            std::erase_if(shared, [&](SharedProperty &common) {
                const auto same = std::ranges::find(own, common.property.key, &Property::key);
                if (same == own.end())
                    return true;
                common.mixed = common.mixed || same->value != common.property.value;
                if (same->access == Access::ReadOnly)
                    common.property.access = Access::ReadOnly;
                return false;
            });
        }
    }
    qint64 size = 0;
    for (const EntryId id : image.index().withDescendants(ids)) {
        if (const Entry &entry = image.listing()[id]; entry.kind != EntryKind::Folder)
            size += entry.size;
    }
    shared.push_back({Property::fact(QStringLiteral("size"), Tr::tr("Bytes"), size)});
    return shared;
}

Result<Property> findShared(const Image &image, const Aspect &aspect, const QString &key)
{
    Properties all;
    for (SharedProperty &shared : propertiesOf(image, aspect))
        all.push_back(std::move(shared.property));
    return findProperty(all, key);
}

Edited setOnEntries(const Image &image, const EntryIds &ids, const Setting &setting)
{
    if (setting.key == nameKey)
        return renameEntry(image, ids.front(), setting.text());
    ContainerPtr container = image.sharedContainer();
    for (const EntryId id : ids) {
        SB_ASSIGN(const Property own, findProperty(container->entryProperties(id), setting.key));
        if (own.value == setting.value)
            continue;
        const Edited edited =
            own.accepts(setting.value).and_then([&] { return container->setEntryProperty(id, setting); });
        if (!edited)
            return fail(ids.size() == 1 ? edited.error()
                                        : edited.error().about(image.listing()[id].name.text()));
        container = *edited;
    }
    return container;
}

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

std::vector<SharedProperty> propertiesOf(const Image &image, const Aspect &aspect)
{
    if (const auto *ids = std::get_if<EntryIds>(&aspect))
        return entryProperties(image, *ids);
    Properties own;
    if (const auto *sector = std::get_if<SectorId>(&aspect))
        own = image.container().sectors()->sectorProperties(*sector);
    else if (const auto *region = std::get_if<RegionId>(&aspect))
        own = image.container().regionProperties(*region);
    else
        own = wholeProperties(image);
    std::vector<SharedProperty> shared;
    for (Property &property : own)
        shared.push_back({std::move(property)});
    return shared;
}

Edited setProperty(const Image &image, const Aspect &aspect, const Setting &setting)
{
    SB_ASSIGN(const Property property, findShared(image, aspect, setting.key));
    const auto *ids = std::get_if<EntryIds>(&aspect);
    // Text is derived from the stored bytes, and never stored back unless it was edited.
    if (property.value == setting.value && (!ids || ids->size() == 1))
        return image.sharedContainer();
    SB_TRY(property.accepts(setting.value));
    if (ids)
        return setOnEntries(image, *ids, setting);
    if (const auto *sector = std::get_if<SectorId>(&aspect))
        return image.container().sectors()->setSectorProperty(*sector, setting);
    return image.container().setProperty(setting);
}

Edited setTypedProperty(const Image &image, const Aspect &aspect, const QString &key, const QString &typed)
{
    SB_ASSIGN(const Property property, findShared(image, aspect, key));
    SB_ASSIGN(Value value, property.parse(typed));
    return setProperty(image, aspect, {key, std::move(value)});
}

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
