#include "model/session/document.h"

#include "model/edit/edits.h"
#include "model/files/locator.h"
#include "model/tr.h"

#include <QFileInfo>

namespace shoebox::model {
namespace {

/// The same entries in a later state of their document. Adding moves ids, so they are found by name.
Result<Holding> relocated(const Holding &earlier, const ImagePtr &laterRoot, Progress &progress)
{
    SB_ASSIGN(const Location outer, locateBelow({.image = laterRoot}, innerPath(*earlier.image), progress));
    SB_ASSIGN(const Place place, enter(outer, progress));
    Holding later{earlier.document, place.image};
    QHash<QString, EntryId> byPath;
    for (std::size_t i = 0; i < place.image->listing().entries.size(); ++i)
        byPath.insert(place.image->index().path(static_cast<EntryId>(i)), static_cast<EntryId>(i));
    for (const EntryId id : earlier.ids) {
        const auto found = byPath.constFind(earlier.image->index().path(id));
        const Entry &was = earlier.image->listing()[id];
        const auto weight = [](const Image &image, EntryId top) {
            return image.index().withDescendants(std::array{top}).size();
        };
        if (found == byPath.cend() || weight(*place.image, *found) != weight(*earlier.image, id) ||
            (was.kind != EntryKind::Folder && place.image->listing()[*found].size != was.size))
            return fail(Tr::tr("The move would replace the very place that it starts from."));
        later.ids.push_back(*found);
    }
    return later;
}

} // namespace

QString Document::title() const
{
    return printable(path.isEmpty() ? root->name() : QFileInfo(path).fileName());
}

QString Document::titleOf(const Image &image, std::optional<EntryId> entry) const
{
    return title() + innerPath(image, entry);
}

Result<Revisions> revise(const DocumentPtr &document, const ImagePtr &image, const Edited &edited,
                         Progress &progress)
{
    if (edited && *edited == image->sharedContainer())
        return Revisions();
    SB_ASSIGN(ImagePtr after, image->with(edited, progress));
    // Built here, so that the window's thread need not.
    for (const Image *level = after.get(); level; level = level->parent().get())
        std::ignore = level->index();
    return Revisions{{document, image, std::move(after)}};
}

Result<Revisions> removingOriginals(Revisions copy, const Holding &originals, Progress &progress)
{
    if (copy.empty())
        return copy;
    Holding current = originals;
    if (copy.back().document == originals.document) {
        SB_ASSIGN(current, relocated(originals, copy.back().after->root(), progress));
    }
    SB_ASSIGN(const Revisions removal, revise(current.document, current.image,
                                              current.image->container().remove(current.ids), progress));
    copy.insert(copy.end(), removal.begin(), removal.end());
    return copy;
}

bool encloses(const Holding &holding, const Image &image, std::optional<EntryId> folder)
{
    if (image.root() == holding.image->root() && image.route() == holding.image->route())
        return isWithin(image.listing(), folder, holding.ids);
    return image.parent() && encloses(holding, *image.parent(), image.slot());
}

} // namespace shoebox::model
