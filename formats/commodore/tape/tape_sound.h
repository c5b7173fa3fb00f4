#pragma once

#include "formats/commodore/tape/tap_image.h"
#include "formats/core/preview.h"

namespace shoebox::commodore::tape {

[[nodiscard]] Properties soundOptions();
/// The signal that a real machine loads the tape from. `options` are those of soundOptions().
[[nodiscard]] Sound soundOf(const TapImage &image, const Options &options);

} // namespace shoebox::commodore::tape
