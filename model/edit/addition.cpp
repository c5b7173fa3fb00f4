#include "model/edit/addition.h"

#include "model/tr.h"

namespace shoebox::model {

Addition::Addition(ImagePtr target, Cargo cargo, Placement placement)
    : m_target(std::move(target))
    , m_placement(std::move(placement))
    , m_losses(cargo.problems)
    , m_cargoIsWhole(cargo.problems.isEmpty())
{
    noteExisting(m_placement.folder, {});
    for (Arrival &arrival : cargo.arrivals) {
        if (!m_target->can(Capability::Folders)) {
            if (arrival.isFolder)
                continue;
            arrival.folders.clear();
        }
        admit(std::move(arrival));
    }
}

void Addition::noteExisting(std::optional<EntryId> folder, const QStringList &folders)
{
    for (const EntryId id : m_target->index().childrenOf(folder)) {
        const Entry &entry = m_target->listing()[id];
        if (entry.kind == EntryKind::Separator)
            continue;
        const QString key = keyOf(folders, entry.name, entry.area);
        if (!m_existing.contains(key))
            m_existing.insert(key, id);
        m_taken.insert(key);
        if (entry.kind == EntryKind::Folder)
            noteExisting(id, folders + QStringList{entry.name.text()});
    }
}

void Addition::admit(Arrival arrival)
{
    const QString hostName = arrival.file.hostName;
    const auto fit = m_target->container().fit(arrival, m_placement);
    if (!fit) {
        m_refusals += fit.error().about(printable(hostName)).message;
        return;
    }
    for (const QString &loss : fit->losses)
        m_losses += printable(hostName) + ": " + loss;

    const QStringList native = arrival.file.attributes.value(nativeOnlyAttribute).toStringList();
    if (native.size() == 2 && native.first() != m_target->info().machine.value_or(Machine()).id)
        m_losses += printable(hostName + ": " + native.last());

    const QString key = keyOf(arrival.folders, fit->name, fit->area);
    Item item{std::move(arrival), key};
    const auto existing = m_existing.constFind(key);
    const bool meetsFolder =
        existing != m_existing.cend() && m_target->listing()[*existing].kind == EntryKind::Folder;
    if (item.arrival.isFolder || fit->mayRepeat) {
        if (!(item.arrival.isFolder && meetsFolder))
            m_items.push_back(std::move(item));
        return;
    }

    // Files that shared a name where they came from go on sharing it.
    const bool twin = m_arriving.value(key) == hostName && !item.arrival.file.attributes.isEmpty() &&
                      m_target->can(Capability::RepeatedNames);
    if (meetsFolder || (m_arriving.contains(key) && !twin)) {
        auto distinct = numbered(std::move(item), m_taken);
        if (!distinct) {
            m_refusals += distinct.error().about(printable(hostName)).message;
            return;
        }
        item = std::move(*distinct);
        m_losses += fill(Tr::tr("%1: Another file has this name, so it gets a number."), printable(hostName));
    } else if (existing != m_existing.cend()) {
        item.clash = m_clashes.size();
        m_clashes.push_back({fit->name.text(), *existing});
    }
    m_arriving.insert(item.key, hostName);
    m_taken.insert(item.key);
    m_items.push_back(std::move(item));
}

QString Addition::keyOf(const QStringList &folders, const Name &name, int area) const
{
    const QString key = (folders + QStringList{name.text(), QString::number(area)}).join(QChar());
    return m_target->can(Capability::CaseSensitive) ? key : key.toCaseFolded();
}

Result<Addition::Item> Addition::numbered(Item item, const QSet<QString> &taken) const
{
    for (qsizetype tries = 0; tries <= taken.size(); ++tries) {
        ++item.arrival.copy;
        SB_ASSIGN(const Fit fit, m_target->container().fit(item.arrival, m_placement));
        item.key = keyOf(item.arrival.folders, fit.name, fit.area);
        if (!taken.contains(item.key))
            return item;
    }
    return fail(Tr::tr("No free name is left for it."));
}

bool Addition::isComplete() const
{
    return m_cargoIsWhole && m_refusals.isEmpty() &&
           std::ranges::none_of(m_clashes, [](const Clash &clash) { return clash.answer == OnClash::Skip; });
}

Edited Addition::apply() const
{
    ContainerPtr container = m_target->sharedContainer();
    QSet<QString> taken = m_taken;
    std::vector<Arrival> arrivals;
    EntryIds removed;
    for (const Item &item : m_items) {
        if (!item.clash) {
            arrivals.push_back(item.arrival);
            continue;
        }
        const Clash &clash = m_clashes[*item.clash];
        if (clash.answer == OnClash::KeepBoth) {
            SB_ASSIGN(const Item copy, numbered(item, taken));
            taken.insert(copy.key);
            arrivals.push_back(copy.arrival);
        } else if (clash.answer == OnClash::Replace && m_target->can(Capability::Folders)) {
            // Members of archives have no type to change, and keep their place this way.
            SB_ASSIGN(container, container->replace(clash.existing, item.arrival.file.data));
        } else if (clash.answer == OnClash::Replace) {
            if (std::ranges::find(removed, clash.existing) == removed.end())
                removed.push_back(clash.existing);
            arrivals.push_back(item.arrival);
        }
    }
    if (!removed.empty()) {
        SB_ASSIGN(container, container->remove(removed));
    }
    if (arrivals.empty())
        return container;
    return container->add(arrivals, placementAfterRemoving(removed));
}

Placement Addition::placementAfterRemoving(const EntryIds &removed) const
{
    Placement placement = m_placement;
    const EntryIds &siblings = m_target->index().childrenOf(placement.folder);
    const auto isKept = [&](EntryId id) { return std::ranges::find(removed, id) == removed.end(); };
    // A file that takes the place of its namesake does so literally.
    if (!placement.before && m_items.size() == 1 && !removed.empty() && m_target->can(Capability::Reorder))
        placement.before = removed.front();
    if (placement.before) {
        const auto next =
            std::find_if(std::ranges::find(siblings, *placement.before), siblings.end(), isKept);
        placement.before = next == siblings.end() ? std::nullopt : std::optional(*next);
    }
    for (std::optional<EntryId> *id : {&placement.folder, &placement.before}) {
        if (*id) {
            const auto earlier = std::ranges::count_if(removed, [&](EntryId gone) { return gone < **id; });
            *id = static_cast<EntryId>(indexOf(**id) - static_cast<std::size_t>(earlier));
        }
    }
    return placement;
}

} // namespace shoebox::model
