#include "model/files/entry_index.h"

#include <QHash>

namespace shoebox::model {

EntryIndex::EntryIndex(const Listing &listing)
    : m_listing(listing)
{
    m_pathNames.reserve(listing.entries.size());
    for (const Entry &entry : listing.entries) {
        m_children[entry.parent].push_back(static_cast<EntryId>(m_pathNames.size()));
        m_pathNames.push_back(entry.name.text().replace(u'/', QLatin1String("%2F")));
        m_fileCount += entry.kind == EntryKind::File ? 1 : 0;
    }
    for (const auto &[folder, siblings] : m_children)
        nameApart(siblings);
}

void EntryIndex::nameApart(const EntryIds &siblings)
{
    QHash<QString, int> uses;
    uses.reserve(static_cast<qsizetype>(siblings.size()));
    EntryIds repeated;
    for (const EntryId id : siblings) {
        const QString &name = pathName(id);
        // No PATH can spell an empty name, so that is numbered from the start.
        if (uses.contains(name) || name.isEmpty())
            repeated.push_back(id);
        uses.insert(name, name.isEmpty() ? 0 : 1);
    }
    for (const EntryId id : repeated) {
        QString &name = m_pathNames[indexOf(id)];
        QString numbered;
        do {
            numbered = name + u'~' + QString::number(++uses[name]);
        } while (uses.contains(numbered));
        name = numbered;
    }
}

const EntryIds &EntryIndex::childrenOf(std::optional<EntryId> folder) const
{
    static const EntryIds none;
    const auto found = m_children.find(folder);
    return found == m_children.end() ? none : found->second;
}

EntryIds EntryIndex::withDescendants(std::span<const EntryId> ids) const
{
    EntryIds all(ids.begin(), ids.end());
    for (std::size_t i = 0; i < all.size(); ++i) {
        const EntryIds &children = childrenOf(all[i]);
        all.insert(all.end(), children.begin(), children.end());
    }
    std::ranges::sort(all);
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
}

QString EntryIndex::path(EntryId id) const
{
    QString whole = pathName(id);
    for (auto folder = m_listing[id].parent; folder; folder = m_listing[*folder].parent)
        whole.prepend(pathName(*folder) + u'/');
    return whole;
}

} // namespace shoebox::model
