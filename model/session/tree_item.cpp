#include "model/session/tree_item.h"

#include "model/tr.h"

#include <QCollator>
#include <QLocale>

namespace shoebox::model {
namespace {

constexpr std::size_t rangeSize = mostRows / 2;

Item below(const Item &parent, ItemKind kind, const ImagePtr &image, std::size_t number = 0)
{
    return {kind, parent.document, image, number};
}

Items inRanges(Items items)
{
    if (items.size() <= mostRows)
        return items;
    Items ranges;
    for (auto first = items.begin(); first != items.end();) {
        const auto last = first + std::min<std::ptrdiff_t>(rangeSize, items.end() - first);
        Item range = below(*first, ItemKind::Range, first->image, ranges.size());
        range.members =
            std::make_shared<Items>(std::make_move_iterator(first), std::make_move_iterator(last));
        ranges.push_back(std::move(range));
        first = last;
    }
    return ranges;
}

bool passes(const Image &image, EntryId id, const QString &filter)
{
    const QString &name = image.index().pathName(id);
    if (name.contains(filter, Qt::CaseInsensitive))
        return true;
    if (image.listing()[id].kind == EntryKind::Folder) {
        return std::ranges::any_of(image.index().childrenOf(id),
                                   [&](EntryId child) { return passes(image, child, filter); });
    }
    // What is wanted may lie inside.
    return image.can(Capability::Wrapper) ||
           (image.index().childrenOf(image.listing()[id].parent).size() <= mostRows &&
            std::ranges::any_of(image.registry().formatsNamedLike(name), [&](const Format *format) {
                return image.registry().infoOf(*format).nests;
            }));
}

Items itemsOf(const Item &parent, const ImagePtr &image, std::span<const EntryId> ids)
{
    Items items;
    items.reserve(ids.size());
    for (const EntryId id : ids)
        items.push_back(below(parent, ItemKind::Entry, image, indexOf(id)));
    return items;
}

Items entryItems(const Item &parent, const ImagePtr &image, std::optional<EntryId> folder, QString filter)
{
    // All that lies in something that matches is shown.
    if (!filter.isEmpty()) {
        const QString owner = folder ? image->index().path(*folder) : image->name();
        const bool isFoundByName = folder || image->parent() || !parent.hostPath.isEmpty();
        if (isFoundByName && owner.contains(filter, Qt::CaseInsensitive))
            filter.clear();
    }
    EntryIds ids = image->index().childrenOf(folder);
    if (!filter.isEmpty())
        std::erase_if(ids, [&](EntryId id) { return !passes(*image, id, filter); });
    if (ids.size() <= mostRows)
        return itemsOf(parent, image, ids);
    Items ranges;
    for (std::size_t first = 0; first < ids.size(); first += rangeSize) {
        const auto part = std::span(ids).subspan(first, std::min(rangeSize, ids.size() - first));
        Item &range = ranges.emplace_back(below(parent, ItemKind::Range, image, first / rangeSize));
        range.members =
            std::make_shared<Items>(itemsOf(parent, image, std::array{part.front(), part.back()}));
        range.entries = std::make_shared<EntryIds>(part.begin(), part.end());
    }
    return ranges;
}

Items numberedItems(const Item &parent, ItemKind kind, std::size_t first, std::size_t count)
{
    Items items;
    items.reserve(count);
    for (std::size_t number = first; number < first + count; ++number)
        items.push_back(below(parent, kind, parent.image, number));
    return inRanges(std::move(items));
}

Items imageItems(const Item &item, const QString &filter)
{
    const Container &container = item.inner->container();
    Items groups{below(item, ItemKind::Files, item.inner)};
    groups.front().hostPath = item.hostPath;
    if (container.sectors())
        groups.push_back(below(item, ItemKind::Tracks, item.inner));
    if (!item.inner->regions().empty())
        groups.push_back(below(item, ItemKind::Regions, item.inner));
    return groups.size() > 1 ? groups : entryItems(item, item.inner, {}, filter);
}

QString entryText(const Item &item, Column column)
{
    const Entry &entry = *item.entry();
    switch (column) {
    case Column::Name:
        return entry.name.text();
    case Column::Type:
        return entry.type;
    case Column::Size:
        return entry.kind == EntryKind::Folder || (entry.kind == EntryKind::Separator && entry.size == 0)
                   ? QString()
                   : QLocale().toString(entry.size);
    case Column::Detail:
        break;
    }
    if (entry.detail.isEmpty() && entry.modified)
        return entry.modified->toLocalTime().toString(u"yyyy-MM-dd HH:mm");
    return entry.detail;
}

QString sectorText(const Item &item, Column column)
{
    const SectorLayout &layout = item.image->container().sectors()->layout();
    const auto id = static_cast<SectorId>(item.number);
    if (column == Column::Name)
        return fill(Tr::tr("Sector %1"), layout.numberText(id));
    if (column == Column::Size)
        return QLocale().toString(layout[id].size);
    const SectorUse &use = item.image->usage().at(item.number);
    if (column == Column::Detail)
        return use.fault;
    return use.owner ? item.image->listing()[*use.owner].name.text() : use.purpose;
}

QString regionText(const Region &region, Column column)
{
    if (column == Column::Size)
        return QLocale().toString(region.size);
    return printable(column == Column::Name   ? region.name
                     : column == Column::Type ? region.detail
                                              : QString());
}

QString groupName(const Item &item)
{
    switch (item.kind) {
    case ItemKind::Files:
        return Tr::tr("Files");
    case ItemKind::Tracks:
        return Tr::tr("Tracks");
    case ItemKind::Regions:
        return Tr::tr("Blocks");
    case ItemKind::Range:
        return item.members->front().text(Column::Name) + " … " + item.members->back().text(Column::Name);
    case ItemKind::Track: {
        const SectorLayout &layout = item.image->container().sectors()->layout();
        const Track &track = layout.tracks.at(item.number);
        return layout.sides > 1 ? fill(Tr::tr("Track %1, side %2"), track.number, track.side)
                                : fill(Tr::tr("Track %1"), track.number);
    }
    default:
        break;
    }
    if (item.document)
        return item.document->title();
    const QString name = item.hostPath.sliced(item.hostPath.lastIndexOf(u'/') + 1);
    return printable(name.isEmpty() ? item.hostPath : name);
}

} // namespace

const Entry *Item::entry() const
{
    return kind == ItemKind::Entry ? &image->listing()[entryId()] : nullptr;
}

bool Item::isFile() const
{
    return kind == ItemKind::HostFile || (entry() && entry()->kind == EntryKind::File);
}

QString Item::text(Column column) const
{
    if (kind == ItemKind::Entry)
        return entryText(*this, column);
    if (kind == ItemKind::Sector)
        return sectorText(*this, column);
    if (kind == ItemKind::Region)
        return regionText(image->regions().at(number), column);
    return column == Column::Name ? groupName(*this) : QString();
}

QString Item::identity() const
{
    const QChar prefix(u'A' + static_cast<int>(kind));
    if (const Entry *own = entry())
        return prefix + QString::number(own->size) + u' ' + QLatin1String(own->name.bytes);
    if (kind == ItemKind::HostFile && hostPath.isEmpty())
        return prefix + QString::number(reinterpret_cast<quintptr>(document.get()));
    return prefix + QString::number(number) + hostPath;
}

Items rootItems(const Workspace &workspace)
{
    Items items;
    for (const Workspace::Root &root : workspace.roots()) {
        if (const auto *document = std::get_if<DocumentPtr>(&root))
            items.push_back({.kind = ItemKind::HostFile, .document = *document, .inner = (*document)->root});
        else
            items.push_back({.kind = ItemKind::HostFolder, .hostPath = std::get<QString>(root)});
    }
    return items;
}

Items childItems(const Item &item, const QString &filter)
{
    if (item.inner)
        return imageItems(item, filter);
    switch (item.kind) {
    case ItemKind::Entry:
        return item.isFolderEntry() ? entryItems(item, item.image, item.entryId(), filter) : Items();
    case ItemKind::Files:
        return entryItems(item, item.image, {}, filter);
    case ItemKind::Tracks:
        return numberedItems(item, ItemKind::Track, 0,
                             item.image->container().sectors()->layout().tracks.size());
    case ItemKind::Track: {
        const Track &track = item.image->container().sectors()->layout().tracks.at(item.number);
        return numberedItems(item, ItemKind::Sector, indexOf(track.first),
                             static_cast<std::size_t>(track.sectorCount));
    }
    case ItemKind::Regions:
        return numberedItems(item, ItemKind::Region, 0, item.image->regions().size());
    case ItemKind::Range:
        return item.entries ? itemsOf(item, item.image, *item.entries) : *item.members;
    default:
        break;
    }
    Items items;
    if (item.members) {
        std::ranges::copy_if(*item.members, std::back_inserter(items), [&](const Item &member) {
            const QStringView name = QStringView(member.hostPath).sliced(item.hostPath.size());
            return member.kind == ItemKind::HostFolder || name.contains(filter, Qt::CaseInsensitive);
        });
    }
    return inRanges(std::move(items));
}

Result<Items> readHostFolder(const QString &path, Progress &progress)
{
    SB_ASSIGN(const std::vector<HostEntry> children, listHostFolder(path));
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    std::vector<std::pair<QCollatorSortKey, Item>> found;
    for (const HostEntry &child : children) {
        SB_TRY(progress.advance());
        if (child.isHidden() || child.kind == HostEntry::Kind::Other)
            continue;
        const ItemKind kind = child.kind == HostEntry::Kind::File ? ItemKind::HostFile : ItemKind::HostFolder;
        found.emplace_back(collator.sortKey(child.name),
                           Item{.kind = kind, .hostPath = pathIn(path, child.name)});
    }
    std::ranges::sort(found, [](const auto &a, const auto &b) {
        return a.second.kind != b.second.kind ? a.second.kind < b.second.kind : a.first < b.first;
    });
    Items items;
    items.reserve(found.size());
    for (auto &[key, item] : found)
        items.push_back(std::move(item));
    return items;
}

} // namespace shoebox::model
