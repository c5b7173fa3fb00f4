#include "model/session/row_matching.h"

#include "formats/core/limits.h"

#include <QHash>

#include <deque>

namespace shoebox::model {
namespace {

/// The image that an entry had open, as it is after an edit. Null if that would take long to find out.
ImagePtr reopened(const Item &was, const Item &now, const std::vector<ImagePtr> &known)
{
    if (was.image == now.image)
        return was.inner;
    for (const ImagePtr &deepest : known) {
        for (ImagePtr level = deepest; level; level = level->parent()) {
            if (level->parent() == now.image && level->slot() == now.entryId())
                return level;
        }
    }
    if (!now.isFile() || now.image->can(Capability::Solid) || now.entry()->size > limits::inMemory / 4)
        return nullptr;
    Progress unwatched;
    return now.image->openEntry(now.entryId(), was.inner->password(), unwatched).value_or(nullptr);
}

} // namespace

std::vector<std::optional<std::size_t>> matchRows(const QStringList &before, const QStringList &after)
{
    QHash<QString, std::deque<std::size_t>> waiting;
    std::vector<std::optional<std::size_t>> matches(static_cast<std::size_t>(after.size()));
    std::vector<bool> taken(static_cast<std::size_t>(before.size()));
    const bool sameLength = before.size() == after.size();
    const auto staysPut = [&](qsizetype row) { return sameLength && before[row] == after[row]; };
    for (qsizetype row = 0; row < before.size(); ++row) {
        if (!staysPut(row))
            waiting[before[row]].push_back(static_cast<std::size_t>(row));
    }
    for (qsizetype row = 0; row < after.size(); ++row) {
        auto &match = matches[static_cast<std::size_t>(row)];
        if (staysPut(row)) {
            match = static_cast<std::size_t>(row);
        } else if (const auto found = waiting.find(after[row]); found != waiting.end() && !found->empty()) {
            match = found->front();
            found->pop_front();
        }
        if (match)
            taken[*match] = true;
    }
    for (std::size_t row = 0; sameLength && row < matches.size(); ++row) {
        if (!matches[row] && !taken[row])
            matches[row] = row;
    }
    return matches;
}

bool isAnotherThing(const Item &was, const Item &now)
{
    return was.kind != now.kind || was.hostPath != now.hostPath ||
           (was.image == now.image && was.number != now.number);
}

void carryOver(const Item &was, Item &now, const std::vector<ImagePtr> &known)
{
    if (now.kind == ItemKind::HostFolder) {
        now.members = was.members;
    } else if (now.kind == ItemKind::HostFile && !now.document && was.document) {
        now.document = was.document;
        now.inner = was.document->root;
    } else if (now.kind == ItemKind::Entry && was.inner) {
        now.inner = reopened(was, now, known);
    }
}

} // namespace shoebox::model
