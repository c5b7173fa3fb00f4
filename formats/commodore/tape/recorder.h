#pragma once

#include "formats/commodore/tape/block.h"
#include "formats/commodore/tape/tap_image.h"

namespace shoebox::commodore::tape {

/// A block from leader to trailer, as the bytes of a TAP file. A ROM block gets the pulses of `computer`.
[[nodiscard]] QByteArray recordBlock(const Block &block, Computer computer, Version version);

/// The silence between two blocks. In Version::HalfWaves it is two values, or one for `half`.
[[nodiscard]] QByteArray recordPause(Version version, bool half = false);

/// Where a plain LOAD puts a BASIC program.
[[nodiscard]] bool isBasicStart(int address, Computer computer);

} // namespace shoebox::commodore::tape
