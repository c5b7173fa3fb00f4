#pragma once

#include "tests/fuzz/drivers.h"
#include "tests/support/support.h"

namespace shoebox::fuzz {

/// edit() follows contents. In an archive, the names and folders must come back as well.
inline void renameAndReopen(Trial &trial, const Source &source)
{
    const auto isSame = [](const Entry &a, const Entry &b) {
        return a.name.bytes == b.name.bytes && a.parent == b.parent && a.kind == b.kind;
    };
    if (trial.choices.below(4) != 1)
        return;
    for (const auto &[format, archive] : openAll(trial, source)) {
        const std::size_t count = archive->listing().entries.size();
        if (count == 0)
            continue;
        const auto id = static_cast<EntryId>(trial.choices.below(count));
        const Edited renamed = archive->rename(id, trial.choices.text());
        Progress progress;
        if (const auto bytes = renamed ? (*renamed)->saved(progress) : fail(renamed.error())) {
            const auto again = test::must(format->open({source.name, *bytes, source.password}, progress));
            require(std::ranges::equal(again->listing().entries, (*renamed)->listing().entries, isSame),
                    "saving keeps every path");
        }
    }
}

} // namespace shoebox::fuzz
