#include "model/session/tree_rows.h"

namespace shoebox::model {
namespace {

QModelIndex childRow(TreeModel &model, const QModelIndex &parent, ItemKind kind, std::size_t number = 0)
{
    if (!parent.isValid())
        return {};
    model.populate(parent);
    for (int row = 0; row < model.rowCount(parent); ++row) {
        const QModelIndex child = model.index(row, 0, parent);
        const Item &item = model.item(child);
        if (item.kind == kind && item.number == number)
            return child;
        if (item.kind == ItemKind::Range && item.members->front().kind == kind &&
            number <= item.members->back().number)
            return childRow(model, child, kind, number);
    }
    return {};
}

QModelIndex findDocument(const TreeModel &model, const QModelIndex &parent, const DocumentPtr &document)
{
    for (const bool descend : {false, true}) {
        for (int row = 0; row < model.rowCount(parent); ++row) {
            const QModelIndex child = model.index(row, 0, parent);
            const Item &item = model.item(child);
            if (item.kind == ItemKind::HostFile && item.document == document)
                return child;
            if (descend && item.kind != ItemKind::HostFile) {
                if (const QModelIndex found = findDocument(model, child, document); found.isValid())
                    return found;
            }
        }
    }
    return {};
}

/// The row of what lies inside mere compression, where that is open; otherwise the row itself.
QModelIndex throughWrappers(TreeModel &model, const QModelIndex &row)
{
    if (const ImagePtr inner = model.item(row).inner; inner && inner->can(Capability::Wrapper)) {
        if (const QModelIndex only = entryRow(model, row, EntryId{});
            only.isValid() && model.item(only).inner)
            return throughWrappers(model, only);
    }
    return row;
}

Aspect aspectOf(const TreeModel &model, const Item &current, const QModelIndexList &selected)
{
    if (current.kind == ItemKind::Sector)
        return static_cast<SectorId>(current.number);
    if (current.kind == ItemKind::Region)
        return static_cast<RegionId>(current.number);
    EntryIds ids;
    for (const QModelIndex &row : selected) {
        if (const Item &item = model.item(row); item.kind == ItemKind::Entry && item.image == current.image)
            ids.push_back(item.entryId());
    }
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids.empty() ? Aspect(WholeImage{}) : Aspect(std::move(ids));
}

} // namespace

QModelIndex documentRowOf(const TreeModel &model, const QModelIndex &row)
{
    return !row.isValid() || model.item(row).kind == ItemKind::HostFile ? row
                                                                        : documentRowOf(model, row.parent());
}

QModelIndex rowOfImage(const TreeModel &model, const QModelIndex &row, const ImagePtr &image)
{
    return !row.isValid() || model.item(row).inner == image ? row : rowOfImage(model, row.parent(), image);
}

QModelIndex documentRow(const TreeModel &model, const DocumentPtr &document)
{
    return findDocument(model, {}, document);
}

bool isShownInFolder(const TreeModel &model, const DocumentPtr &document)
{
    for (int row = 0; row < model.rowCount(); ++row) {
        const QModelIndex root = model.index(row, 0);
        if (model.item(root).kind == ItemKind::HostFolder && findDocument(model, root, document).isValid())
            return true;
    }
    return false;
}

Items openImages(const TreeModel &model, const QModelIndex &row)
{
    Items open;
    if (const Item &item = model.item(row); item.inner && !item.inner->can(Capability::Wrapper))
        open.push_back(item);
    for (int child = 0; child < model.rowCount(row); ++child)
        std::ranges::move(openImages(model, model.index(child, 0, row)), std::back_inserter(open));
    return open;
}

QModelIndex listRow(TreeModel &model, const QModelIndex &imageRow, std::optional<EntryId> folder)
{
    QModelIndex row =
        folder ? entryRow(model, imageRow, *folder) : childRow(model, imageRow, ItemKind::Files);
    if (!row.isValid() && !folder)
        row = imageRow;
    model.populate(row);
    return row;
}

QModelIndex entryRow(TreeModel &model, const QModelIndex &imageRow, EntryId id)
{
    const ImagePtr image = model.item(imageRow).inner;
    if (!image || indexOf(id) >= image->listing().entries.size())
        return {};
    return childRow(model, listRow(model, imageRow, image->listing()[id].parent), ItemKind::Entry,
                    indexOf(id));
}

QModelIndex sectorRow(TreeModel &model, const QModelIndex &imageRow, SectorId id)
{
    const ImagePtr image = model.item(imageRow).inner;
    if (!image || !image->container().sectors())
        return {};
    const std::vector<Track> &tracks = image->container().sectors()->layout().tracks;
    const auto track = std::ranges::find_if(tracks, [&](const Track &candidate) {
        return candidate.first <= id &&
               std::cmp_less(indexOf(id) - indexOf(candidate.first), candidate.sectorCount);
    });
    const QModelIndex trackRow = childRow(model, childRow(model, imageRow, ItemKind::Tracks), ItemKind::Track,
                                          static_cast<std::size_t>(track - tracks.begin()));
    return childRow(model, trackRow, ItemKind::Sector, indexOf(id));
}

EntryIds Selection::entries() const
{
    const auto *ids = std::get_if<EntryIds>(&aspect);
    return ids ? *ids : EntryIds();
}

Selection selectionOf(TreeModel &model, const QModelIndex &current, const QModelIndexList &selected,
                      Entering entering)
{
    Selection selection{current.siblingAtColumn(0)};
    if (!current.isValid())
        return selection;
    const Item item = model.item(current);
    selection.document = item.document;
    selection.aspect = item.image ? aspectOf(model, item, selected) : WholeImage{};

    const bool enters = entering == Entering::Yes && selection.entries().size() <= 1;
    if (item.inner && (enters || !item.image) && (entering == Entering::Yes || !current.parent().isValid())) {
        selection.imageRow = throughWrappers(model, selection.current);
    } else if (item.image) {
        QModelIndex row = current.parent();
        while (row.isValid() && !model.item(row).inner)
            row = row.parent();
        selection.imageRow = row;
        if (const Entry *entry = item.entry())
            selection.place.folder = enters && item.isFolderEntry() ? item.entryId() : entry->parent;
        else if (item.kind == ItemKind::Range && item.members->front().entry())
            selection.place.folder = item.members->front().entry()->parent;
    }
    selection.place.image = model.item(selection.imageRow).inner;
    selection.image = item.image ? item.image : selection.place.image;

    const bool isList =
        item.kind == ItemKind::HostFolder || item.kind == ItemKind::Range || item.kind == ItemKind::Regions;
    const bool inRange =
        model.item(current.parent()).kind == ItemKind::Range &&
        (item.entry() ? selection.place.image == item.image && selection.place.folder == item.entry()->parent
                      : !selection.place.image);
    if (isList && enters) {
        model.populate(selection.current);
        selection.listRow = selection.current;
    } else if (inRange || (!selection.place.image && !enters)) {
        selection.listRow = current.parent();
    } else if (selection.place.image) {
        selection.listRow = listRow(model, selection.imageRow, selection.place.folder);
    }
    return selection;
}

} // namespace shoebox::model
