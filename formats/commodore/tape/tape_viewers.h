#pragma once

#include "formats/core/viewer.h"

namespace shoebox::commodore::tape {

/// The lengths of a tape's pulses, with its blocks marked.
[[nodiscard]] std::unique_ptr<const Viewer> pulsesViewer();
/// A tape as sound.
[[nodiscard]] std::unique_ptr<const Viewer> signalViewer();

} // namespace shoebox::commodore::tape
