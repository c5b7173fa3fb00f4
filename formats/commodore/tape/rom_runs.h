#pragma once

#include "formats/commodore/tape/block.h"

namespace shoebox::commodore::tape {

enum class Copy {
    First,
    Repeat,
    /// There is no countdown: this is what follows a dropout.
    Unknown,
};

/// Bytes in the ROM's encoding that follow each other: one copy of a block, or a part of one.
struct Run {
    Copy copy = Copy::Unknown;
    Span span;
    /// Where `bytes` start, after the countdown.
    qint64 payloadStart = 0;
    /// With the checksum.
    QByteArray bytes;
    /// For each of `bytes`, 1 if it is well formed and its parity holds.
    std::vector<quint8> good;
    /// The first of `bytes` after the last place where the count of bytes had to be guessed; or 0.
    qint64 afterSlip = 0;
    /// A trailer follows, so the last byte is the checksum.
    bool closed = false;
    /// The length of a bit, in units.
    int bitUnits = 0;
    /// The pulses are 1 : 2 : 4, as on a C16, and not about 4 : 5.5 : 7.
    bool wide = false;
    /// It has a countdown, all bytes are good and the checksum holds.
    bool sound = false;
};

/// In the order of the tape.
[[nodiscard]] std::vector<Run> findRuns(const PulseTrain &train);

} // namespace shoebox::commodore::tape
