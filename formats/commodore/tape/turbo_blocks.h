#pragma once

#include "formats/commodore/tape/block.h"

namespace shoebox::commodore::tape {

/// The Turbo Tape 64 headers within `span`, each followed by its data block if that is there.
[[nodiscard]] std::vector<Block> findTurboBlocks(const PulseTrain &train, Span span);

} // namespace shoebox::commodore::tape
