#pragma once

#include "formats/commodore/tape/pulse_train.h"

/// A tone is a run of pulses of one length. Leaders and trailers are tones, and no encoding of data is.
namespace shoebox::commodore::tape {

/// Whether two pulses, in units, differ by no more than a worn tape makes equal ones differ.
[[nodiscard]] inline bool areAlike(int a, int b)
{
    return a > b ? (a - b) * 5 <= a : b > 0 && (b - a) * 5 <= b;
}

/// How many pulses from the start of `span` are each like the one before.
[[nodiscard]] qint64 toneLength(const PulseTrain &train, Span span);
[[nodiscard]] bool holdsTone(const PulseTrain &train, Span span, qint64 pulses);

/// Where the signal that ends with `span` begins, if it repeats every `period` pulses; the last period is
/// taken as the model. A few stray pulses in it are passed over.
[[nodiscard]] qint64 startOfRepetition(const PulseTrain &train, Span span, qint64 period);

} // namespace shoebox::commodore::tape
