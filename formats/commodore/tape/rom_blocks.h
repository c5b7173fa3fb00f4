#pragma once

#include "formats/commodore/tape/rom_runs.h"

namespace shoebox::commodore::tape {

/// What the tape has of one ROM block. How to merge it depends on its size, which only its header tells.
struct RomRecording {
    /// At least one has a countdown.
    std::vector<Run> runs;
    /// From leader to trailer.
    Span extent;

    /// The block that the runs make up. Its size differs from `expected` if the recording leaves no doubt
    /// about that, or if the rest is lost.
    [[nodiscard]] Block merged(qint64 expected) const;
    /// The size of the payload as far as the runs tell.
    [[nodiscard]] qint64 apparentSize() const;
};

/// In the order of the tape, and not overlapping.
[[nodiscard]] std::vector<RomRecording> findRomRecordings(const PulseTrain &train);

} // namespace shoebox::commodore::tape
