#pragma once

#include "formats/core/ids.h"

#include <QString>

#include <algorithm>
#include <optional>
#include <vector>

namespace shoebox {

enum class Severity {
    Note,    ///< unusual, but nothing is wrong
    Warning, ///< something is wrong, but all data can be read
    Error,   ///< data is missing or cannot be trusted
};

/// What Container::repair() would do about a finding.
struct Repair {
    /// Names the repair to the container that offered it.
    QString key;
    QString description;
    /// Left out unless the user asks for it, because it may destroy something that is in use.
    bool onRequestOnly = false;
};

struct Finding {
    Severity severity = Severity::Warning;
    /// A plain sentence that names the place.
    QString message;
    std::optional<EntryId> entry;
    std::optional<SectorId> sector;
    std::optional<Repair> repair;
};

using Findings = std::vector<Finding>;

[[nodiscard]] inline bool showsDamage(const Findings &findings)
{
    return std::ranges::any_of(findings, [](const Finding &f) { return f.severity != Severity::Note; });
}

} // namespace shoebox
