#pragma once

#include "formats/core/path_tree.h"
#include "formats/freearc/layout.h"
#include "formats/freearc/settings.h"

namespace shoebox::freearc {

[[nodiscard]] Status checkFolderName(const QString &name);
/// Why these members could not be written, as far as that is plain without decoding anything.
[[nodiscard]] Status checkWritable(const Layout &layout, const Members &members, const Settings &settings);

/// Writes an archive with `members`, whose origins are items of `layout`. Solid blocks whose data has not
/// changed are copied; the stub and bytes that belong to no block are kept.
[[nodiscard]] Status writeArchive(const Layout &layout, const Members &members, const Settings &settings,
                                  const Sink &sink, Progress &progress);

} // namespace shoebox::freearc
