#include "model/inspect/descriptions.h"

#include "model/tr.h"

namespace shoebox::model {

bool isInNoFile(const SectorUse &use)
{
    return use.role == SectorRole::Used && !use.owner;
}

QString summaryOf(const Image &image)
{
    const Listing &listing = image.listing();
    QStringList facts{listing.variant.isEmpty() ? image.info().name : listing.variant,
                      Tr::tr("%n file(s)", nullptr, image.index().fileCount())};
    if (!listing.freeSpace.isEmpty())
        facts += listing.freeSpace;
    return facts.join(u" · ");
}

QString describeSector(const Image &image, SectorId id)
{
    const SectorUse &use = image.usage().at(indexOf(id));
    QStringList parts{image.container().sectors()->layout().label(id)};
    if (use.owner)
        parts += u'“' + image.listing()[*use.owner].name.text() + u'”';
    if (!use.purpose.isEmpty())
        parts += use.purpose;
    else if (use.role == SectorRole::Free)
        parts += Tr::tr("free");
    else if (isInNoFile(use))
        parts += Tr::tr("allocated, but in no file");
    if (!use.fault.isEmpty())
        parts += use.fault;
    return parts.join(u" · ");
}

QString plainListing(const Image &image, std::span<const EntryId> ids)
{
    constexpr qsizetype sizeWidth = 10;
    constexpr qsizetype typeWidth = 5;
    QString text;
    text.reserve(std::ssize(ids) * 40);
    for (const EntryId id : ids) {
        const Entry &entry = image.listing()[id];
        const bool isFolder = entry.kind == EntryKind::Folder;
        const QString size = isFolder ? QString() : QString::number(entry.size);
        text.resize(text.size() + std::max<qsizetype>(sizeWidth - size.size(), 0), u' ');
        text.append(size).append(u"  ").append(entry.type);
        text.resize(text.size() + std::max<qsizetype>(typeWidth - entry.type.size(), 1), u' ');
        text += image.index().path(id);
        if (isFolder)
            text += u'/';
        if (!entry.detail.isEmpty())
            text.append(u"  (").append(entry.detail).append(u')');
        text += u'\n';
    }
    return text;
}

} // namespace shoebox::model
