#include "app/cli/path_groups.h"

#include <QFileInfo>

namespace shoebox::cli {

PathGroups::PathGroups(const QStringList &paths)
{
    QHash<QString, QString> leaderOfHost;
    for (const QString &path : paths) {
        const QString host = model::hostPart(path);
        const QFileInfo info(host);
        QString &leader = leaderOfHost[info.isFile() ? info.absoluteFilePath() : path];
        if (leader.isEmpty()) {
            leader = path;
            leaders += path;
        } else {
            followers[leader] += path;
        }
    }
}

Result<std::vector<model::Location>> locateGroup(const Invocation &call, const model::Input &leader,
                                                 const QStringList &followers)
{
    SB_ASSIGN(const model::Location first, call.locate(leader));
    std::vector locations{first};
    for (const QString &path : followers) {
        SB_ASSIGN(const model::Location next,
                  model::locateBelow({first.hostPath, first.stamps, first.image->root()},
                                     path.sliced(model::hostPart(path).size()), Terminal::progress()));
        const auto same = std::ranges::find_if(locations, [&](const model::Location &known) {
            return known.image->route() == next.image->route() &&
                   known.entries.empty() == next.entries.empty();
        });
        if (same == locations.end()) {
            locations.push_back(next);
            continue;
        }
        for (const EntryId id : next.entries) {
            if (std::ranges::find(same->entries, id) == same->entries.end())
                same->entries.push_back(id);
        }
    }
    return locations;
}

} // namespace shoebox::cli
