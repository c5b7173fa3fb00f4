#pragma once

#include "formats/core/viewer.h"

/// The viewers that belong to no machine.
namespace shoebox::content {

[[nodiscard]] std::unique_ptr<const Viewer> makeTextViewer();
/// Takes any file, so that there is always something to show.
[[nodiscard]] std::unique_ptr<const Viewer> makeHexViewer();

/// A last line for a preview that shows only the first `shown` bytes of a file; empty if those are all.
[[nodiscard]] QString noteOnRest(const Subject &subject, qint64 shown);

} // namespace shoebox::content
