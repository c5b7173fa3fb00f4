#pragma once

#include "app/cli/invocation.h"

namespace shoebox::cli {

/// PATHs sorted by the host file that they lead into, so that each file is opened once.
struct PathGroups {
    explicit PathGroups(const QStringList &paths);

    /// The first PATH of each group, in order.
    QStringList leaders;
    /// The other PATHs of each leader's group.
    QHash<QString, QStringList> followers;
};

/// Follows all PATHs of a group against one state of the file, and joins those that end in the same image.
[[nodiscard]] Result<std::vector<model::Location>>
locateGroup(const Invocation &call, const model::Input &leader, const QStringList &followers);

} // namespace shoebox::cli
