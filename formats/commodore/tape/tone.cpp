#include "formats/commodore/tape/tone.h"

#include <algorithm>

namespace shoebox::commodore::tape {
namespace {

constexpr qint64 longestGlitch = 24;
/// How much of the signal must come before stray pulses for them to count as part of it.
constexpr qint64 pulsesBeforeGlitch = 64;
constexpr qint64 pulsesForLevel = 8;
constexpr qint64 trailerSlack = 16;

/// Whether each pulse of a batch is like the one `lag` positions later.
bool batchRepeats(const quint8 *batch, qint64 lag)
{
    quint8 unlike = 0;
    for (qint64 i = 0; i < batchSize; ++i)
        unlike |= static_cast<quint8>(!areAlike(batch[i], batch[i + lag]));
    return unlike == 0;
}

qint64 startOfCleanRepetition(const PulseTrain &train, Span span, qint64 period)
{
    const quint8 *const units = train.units();
    const qint64 stride = train.stride();
    const qint64 lag = period * stride;
    qint64 start = span.end - lag;
    while (start - batchSize >= span.first && batchRepeats(units + start - batchSize, lag))
        start -= batchSize;
    while (start - stride >= span.first && areAlike(units[start - stride], units[start - stride + lag]))
        start -= stride;
    return start;
}

/// The mean length of some pulses.
quint8 levelAt(const PulseTrain &train, qint64 position)
{
    int sum = 0;
    for (qint64 i = 0; i < pulsesForLevel; ++i)
        sum += train.units()[position + i * train.stride()];
    return static_cast<quint8>(sum / pulsesForLevel);
}

} // namespace

qint64 toneLength(const PulseTrain &train, Span span)
{
    const quint8 *const units = train.units();
    const qint64 stride = train.stride();
    if (span.size() < stride || units[span.first] == 0)
        return 0;
    qint64 last = span.first;
    while (last + batchSize + stride <= span.end && batchRepeats(units + last, stride))
        last += batchSize;
    while (last + 2 * stride <= span.end && areAlike(units[last], units[last + stride]))
        last += stride;
    return (last - span.first) / stride + 1;
}

bool holdsTone(const PulseTrain &train, Span span, qint64 pulses)
{
    const quint8 *const units = train.units();
    const qint64 stride = train.stride();
    qint64 length = 1;
    for (qint64 at = span.first + stride; at < span.end && length < pulses; at += stride)
        length = areAlike(units[at], units[at - stride]) ? length + 1 : 1;
    return length >= pulses;
}

qint64 endOfTrailer(const PulseTrain &train, Span span, qint64 usual)
{
    const qint64 stride = train.stride();
    const QByteArrayView units(train.units(), std::min(span.end + 1, train.size()));
    const qint64 pause = units.indexOf('\0', span.first);
    if (pause >= 0 || span.end == train.size()) {
        const qint64 silence = pause >= 0 ? pause : span.end;
        if (const qint64 end = span.first + toneLength(train, span) * stride; end + stride > silence)
            return end;
    }
    const qint64 most = usual + trailerSlack;
    const qint64 length = toneLength(train, {span.first, std::min(span.end, span.first + most * stride)});
    return span.first + (length < most ? length : usual) * stride;
}

qint64 startOfRepetition(const PulseTrain &train, Span span, qint64 period)
{
    const qint64 stride = train.stride();
    qint64 start = startOfCleanRepetition(train, span, period);
    if (span.end - start < pulsesForLevel * stride)
        return start;
    const qint64 needed = pulsesBeforeGlitch * stride;
    for (qint64 end = start - 1; start - end <= longestGlitch * stride && end - needed >= span.first; --end) {
        if (train.units()[end] == 0)
            break;
        const qint64 earlier = startOfCleanRepetition(train, {end - needed, end}, period);
        if (earlier == end - needed && areAlike(levelAt(train, earlier), levelAt(train, start))) {
            start = startOfCleanRepetition(train, {span.first, end}, period);
            end = start;
        }
    }
    return start;
}

} // namespace shoebox::commodore::tape
