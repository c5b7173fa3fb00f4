#include "formats/commodore/tape/tone.h"

#include <algorithm>

namespace shoebox::commodore::tape {
namespace {

constexpr qint64 longestGlitch = 24;
/// How much of the signal must come before stray pulses for them to count as part of it.
constexpr qint64 pulsesBeforeGlitch = 64;
constexpr qint64 pulsesForLevel = 8;

qint64 startOfCleanRepetition(const PulseTrain &train, Span span, qint64 period)
{
    const quint8 *const units = train.units();
    const qint64 stride = train.stride();
    const qint64 lag = period * stride;
    qint64 start = span.end - lag;
    while (start - stride >= span.first && areAlike(units[start - stride], units[start - stride + lag]))
        start -= stride;
    return start;
}

int levelAt(const PulseTrain &train, qint64 position)
{
    int sum = 0;
    for (qint64 i = 0; i < pulsesForLevel; ++i)
        sum += train.units()[position + i * train.stride()];
    return sum;
}

} // namespace

qint64 toneLength(const PulseTrain &train, Span span)
{
    const quint8 *const units = train.units();
    const qint64 stride = train.stride();
    qint64 at = span.first;
    while (at + stride <= span.end && areAlike(units[at], units[at == span.first ? at : at - stride]))
        at += stride;
    return (at - span.first) / stride;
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
