#pragma once

#include "formats/core/preview.h"
#include "formats/core/progress.h"

namespace shoebox {

/// Plays a sound from start to end into a WAV file.
[[nodiscard]] Status writeWav(const Sound &sound, const Sink &sink, Progress &progress);

} // namespace shoebox
