#include "model/files/locator.h"

#include "model/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace shoebox::model {
namespace {

enum class Wildcards { Literal, Expand };

template <class Predicate>
EntryIds namedSo(const Place &place, Predicate accepts)
{
    const EntryIndex &index = place.image->index();
    EntryIds found;
    std::ranges::copy_if(index.childrenOf(place.folder), std::back_inserter(found),
                         [&](EntryId id) { return accepts(index.pathName(id)); });
    return found;
}

EntryIds matchingPattern(const Place &place, const QString &pattern)
{
    const QString expression = QRegularExpression::escape(pattern).replace("\\*", ".*").replace("\\?", ".");
    const QRegularExpression matcher(QRegularExpression::anchoredPattern(expression),
                                     QRegularExpression::CaseInsensitiveOption);
    return namedSo(place, [&](const QString &name) { return matcher.match(name).hasMatch(); });
}

/// Fills in the entries that one part of a PATH names; none if there are none.
Status findPart(Location &location, const Place &place, const QString &part, Wildcards wildcards)
{
    location.image = place.image;
    location.entries = namedSo(place, [&](const QString &name) { return name == part; });
    if (location.entries.empty()) {
        location.entries =
            namedSo(place, [&](const QString &name) { return name.compare(part, Qt::CaseInsensitive) == 0; });
    }
    if (location.entries.size() > 1)
        return fail(fill(Tr::tr("Several names differ from “%1” in letter case only."), printable(part)));
    if (location.entries.empty() && wildcards == Wildcards::Expand &&
        (part.contains(u'*') || part.contains(u'?'))) {
        location.entries = matchingPattern(place, part);
        location.hasWildcards = true;
    }
    return {};
}

Status descend(Location &location, const QString &part, Wildcards wildcards, Progress &progress)
{
    SB_ASSIGN(const Place place, enter(location, progress));
    SB_TRY(findPart(location, place, part, wildcards));
    // "a.d64.gz/intro" leaves out the name of the one member, and "a.d64.gz/*" means the disk's files.
    if (location.entries.empty() || location.hasWildcards) {
        if (const ImagePtr inner = place.image->unwrapped(progress); inner != place.image)
            SB_TRY(findPart(location, {inner}, part, wildcards));
    }
    if (location.entries.empty()) {
        return fail(
            fill(Tr::tr("There is no “%1” in %2."), printable(part), printable(location.image->name())));
    }
    return {};
}

} // namespace

QString Location::path(std::optional<EntryId> entry) const
{
    return hostPath + innerPath(*image, entry);
}

Result<std::optional<EntryId>> Location::single() const
{
    if (entries.size() > 1)
        return fail(
            Tr::tr("This matches %n entry(ies), but one is needed.", nullptr, plural(entries.size())));
    return entries.empty() ? std::nullopt : std::optional(entries.front());
}

QString innerPath(const Image &image, std::optional<EntryId> entry)
{
    const QString whole = image.parent() ? innerPath(*image.parent(), image.slot()) : QString();
    return entry ? whole + u'/' + image.index().path(*entry) : whole;
}

QString hostPart(const QString &path)
{
    QString part = QDir::fromNativeSeparators(path);
    while (!part.isEmpty() && !QFileInfo::exists(part))
        part.truncate(std::max<qsizetype>(part.lastIndexOf(u'/'), 0));
    return part;
}

Result<Location> locate(const Registry &registry, const QString &path, const Password &password,
                        Progress &progress)
{
    const QString hostPath = hostPart(path);
    if (hostPath.isEmpty() || (hostPath.size() < path.size() && QFileInfo(hostPath).isDir()))
        return fail(absenceOf(path));
    SB_ASSIGN(Loaded loaded, loadImage(registry, hostPath, password, progress));
    return locateBelow({hostPath, std::move(loaded.stamps), loaded.image}, path.sliced(hostPath.size()),
                       progress);
}

Result<Location> locateBelow(Location start, const QString &rest, Progress &progress)
{
    const QStringList parts = rest.split(u'/', Qt::SkipEmptyParts);
    for (qsizetype i = 0; i < parts.size(); ++i)
        SB_TRY(descend(start, parts[i], i + 1 == parts.size() ? Wildcards::Expand : Wildcards::Literal,
                       progress));
    return start;
}

Result<Place> enter(const Location &location, Progress &progress)
{
    SB_ASSIGN(const std::optional<EntryId> entry, location.single());
    if (!entry || location.image->listing()[*entry].kind == EntryKind::Folder)
        return Place{location.image, entry};
    SB_ASSIGN(ImagePtr inner, location.image->openEntry(*entry, location.image->password(), progress));
    return Place{std::move(inner)};
}

} // namespace shoebox::model
