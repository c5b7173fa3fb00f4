#pragma once

#include "formats/commodore/tape/pulse_train.h"

/// A tone is a run of pulses of one length. Leaders and trailers are tones, and no encoding of data is.
namespace shoebox::commodore::tape {

/// Searches pass over most of a tape in batches of this many positions. A loop of fixed length with no branch
/// in it is one that compilers turn into a few vector instructions.
constexpr qint64 batchSize = 32;

/// Whether two pulses, in units, differ by no more than a worn tape makes equal ones differ.
[[nodiscard]] inline bool areAlike(quint8 a, quint8 b)
{
    const quint8 longer = a > b ? a : b;
    const quint8 shorter = a > b ? b : a;
    return static_cast<quint16>(longer * 4 - 1) < static_cast<quint16>(shorter * 5);
}

/// How many pulses from the start of `span` are each like the one before.
[[nodiscard]] qint64 toneLength(const PulseTrain &train, Span span);
[[nodiscard]] bool holdsTone(const PulseTrain &train, Span span, qint64 pulses);

/// Where the trailer that starts `span` ends. If silence follows, it is the whole tone. Otherwise it may have
/// run into a leader, and gets no more than its `usual` number of pulses.
[[nodiscard]] qint64 endOfTrailer(const PulseTrain &train, Span span, qint64 usual);

/// Where the signal that ends with `span` begins, if it repeats every `period` pulses; the last period is
/// taken as the model. A few stray pulses in it are passed over.
[[nodiscard]] qint64 startOfRepetition(const PulseTrain &train, Span span, qint64 period);

} // namespace shoebox::commodore::tape
