#pragma once

#include "formats/core/viewer.h"

namespace shoebox::commodore::sid {

/// Plays PSID and RSID files.
[[nodiscard]] std::unique_ptr<const Viewer> tuneViewer();

} // namespace shoebox::commodore::sid
