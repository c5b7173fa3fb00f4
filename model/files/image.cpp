#include "model/files/image.h"

#include "formats/core/limits.h"
#include "model/tr.h"

namespace shoebox::model {

Image::Image(const Registry &registry, Opened opened, Origin origin)
    : m_registry(registry)
    , m_opened(std::move(opened))
    , m_origin(std::move(origin))
{
}

const EntryIndex &Image::index() const
{
    return m_index.get([this] { return EntryIndex(listing()); });
}

const std::vector<SectorUse> &Image::usage() const
{
    return m_usage.get(
        [sectors = container().sectors()] { return sectors ? sectors->usage() : std::vector<SectorUse>(); });
}

const std::vector<Region> &Image::regions() const
{
    return m_regions.get([this] { return container().regions(); });
}

bool Image::can(Capability capability) const
{
    return container().capabilities().testFlag(capability);
}

ImagePtr Image::root() const
{
    return parent() ? parent()->root() : shared_from_this();
}

EntryIds Image::route() const
{
    if (!parent())
        return {};
    EntryIds steps = parent()->route();
    steps.push_back(slot());
    return steps;
}

std::optional<QString> Image::lockedByAncestor() const
{
    if (!parent())
        return std::nullopt;
    if (parent()->can(Capability::Replace))
        return parent()->lockedByAncestor();
    return fill(Tr::tr("It lies in %1, which cannot be changed. %2"), printable(parent()->name()),
                parent()->container().restriction())
        .trimmed();
}

bool Image::isLaterPart() const
{
    const auto parts = container().parts(name());
    return parts && !parts->empty() && parts->front().name.compare(name(), Qt::CaseInsensitive) != 0;
}

const Format *Image::identifyEntry(EntryId id, const Blob &content) const
{
    const Format *found = m_registry.identify(sourceOf(id, content, {}));
    return found && m_registry.infoOf(*found).nests ? found : nullptr;
}

Result<ImagePtr> Image::openEntry(EntryId id, const Password &password, Progress &progress) const
{
    progress.expect(listing()[id].size);
    SB_ASSIGN(const Blob content, container().content(id, progress));
    SB_ASSIGN(ImagePtr inner, openContent(id, content, password, progress));
    if (inner)
        return inner;
    if (const auto refused = m_registry.open(sourceOf(id, content, password), progress); !refused)
        return fail(refused.error());
    return fail(ErrorKind::Unsupported, Tr::tr("This is a plain file, not an image or archive."));
}

Result<ImagePtr> Image::openContent(EntryId id, const Blob &content, const Password &password,
                                    Progress &progress) const
{
    const Format *found = identifyEntry(id, content);
    if (!found)
        return ImagePtr();
    if (std::ssize(route()) >= limits::nestingDepth) {
        return fail(fill(Tr::tr("Containers are nested more than %1 deep here, which is the limit."),
                         limits::nestingDepth));
    }
    const Source source = sourceOf(id, content, password);
    SB_ASSIGN(ContainerPtr inner, found->open(source, progress));
    return std::make_shared<const Image>(m_registry, Opened{found, std::move(inner)},
                                         Origin{source.name, password, shared_from_this(), id});
}

ImagePtr Image::unwrapped(Progress &progress) const
{
    if (can(Capability::Wrapper) && listing().entries.size() == 1) {
        if (const auto inner = openEntry(EntryId{}, password(), progress))
            return (*inner)->unwrapped(progress);
    }
    return shared_from_this();
}

Result<ImagePtr> Image::with(const Edited &edited, Progress &progress) const
{
    if (!edited)
        return fail(edited.error());
    Origin origin = m_origin;
    if (parent()) {
        if (const auto reason = lockedByAncestor())
            return fail(ErrorKind::Unsupported, *reason);
        const Edited outer = parent()->storing(slot(), **edited, progress);
        if (!outer) {
            return fail(outer.error().kind, fill(Tr::tr("The change cannot be stored in %1. %2"),
                                                 printable(parent()->name()), outer.error().message));
        }
        SB_ASSIGN(origin.parent, parent()->with(outer, progress));
    }
    return std::make_shared<const Image>(m_registry, Opened{m_opened.format, *edited}, std::move(origin));
}

Result<ImagePtr> Image::below(const ImagePtr &laterRoot, Progress &progress) const
{
    if (!parent())
        return laterRoot;
    SB_ASSIGN(const ImagePtr outer, parent()->below(laterRoot, progress));
    if (outer == parent())
        return shared_from_this();
    return outer->openEntry(slot(), password(), progress);
}

Source Image::sourceOf(EntryId id, const Blob &content, const Password &password) const
{
    const auto sibling = [self = shared_from_this(), id](const QString &name) -> Result<Blob> {
        const auto found = self->siblingOf(id, name);
        if (!found)
            return fail(fill(Tr::tr("%1 is missing."), printable(name)));
        Progress unwatched;
        return self->container().content(*found, unwatched);
    };
    return {listing()[id].name.text(), content, password, sibling};
}

std::optional<EntryId> Image::siblingOf(EntryId id, const QString &name) const
{
    for (const auto sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto isNamed = [&](EntryId other) {
            return listing()[other].kind == EntryKind::File &&
                   listing()[other].name.text().compare(name, sensitivity) == 0;
        };
        if (isNamed(id))
            return id;
        const EntryIds &siblings = index().childrenOf(listing()[id].parent);
        if (const auto found = std::ranges::find_if(siblings, isNamed); found != siblings.end())
            return *found;
    }
    return std::nullopt;
}

Edited Image::storing(EntryId id, const Container &child, Progress &progress) const
{
    SB_ASSIGN(const std::vector<Part> parts, child.parts(listing()[id].name.text()));
    if (parts.empty()) {
        SB_ASSIGN(const Blob bytes, child.saved(progress));
        return container().replace(id, bytes);
    }
    ContainerPtr outer = sharedContainer();
    for (const Part &part : parts) {
        const auto sibling = siblingOf(id, part.name);
        if (!sibling)
            return fail(fill(Tr::tr("%1 is missing."), printable(part.name)));
        SB_ASSIGN(outer, outer->replace(*sibling, part.data));
    }
    return outer;
}

} // namespace shoebox::model
