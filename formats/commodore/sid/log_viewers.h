#pragma once

#include "formats/core/viewer.h"

namespace shoebox::commodore::sid {

[[nodiscard]] std::unique_ptr<const Viewer> logSoundViewer();
/// The timed register writes.
[[nodiscard]] std::unique_ptr<const Viewer> logTableViewer();

} // namespace shoebox::commodore::sid
