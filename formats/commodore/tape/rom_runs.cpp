// The ROM writes short, medium and long pulses. A byte is the marker L M, eight bits from the lowest, and a
// bit that makes the parity odd; 0 is S M and 1 is M S. So a bit is told by which of its pulses is longer,
// and every bit lasts the same. Each byte is judged by its own proportions, whatever the machine and the
// speed of the tape.

#include "formats/commodore/tape/rom_runs.h"

#include "formats/commodore/tape/tone.h"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

namespace shoebox::commodore::tape {
namespace {

constexpr int bitsWithParity = 9;
/// In bytes. What follows a longer dropout is a run of its own.
constexpr qint64 longestBridge = 256;
/// No damage within a single byte makes a tone of this many pulses.
constexpr qint64 separatingTone = 24;
constexpr qint64 closingTone = 12;
constexpr int fewestCountdownBytes = 3;

struct RomByte {
    quint8 value = 0;
    bool good = false;
    int bitUnits = 0;
    int markerUnits = 0;
};

/// A marker and a bit have three lengths in falling order, which neither a tone nor a turbo loader has.
inline bool mayBeMarker(const quint8 *pulse, qint64 stride)
{
    const quint8 lead = pulse[0];
    const quint8 medium = pulse[stride];
    const quint8 a = pulse[2 * stride];
    const quint8 b = pulse[3 * stride];
    const quint8 shortest = a < b ? a : b;
    const bool leadStandsOut = static_cast<quint8>(lead - lead / 16) > medium;
    const bool mediumStandsOut = static_cast<quint8>(medium - medium / 16) > shortest;
    return leadStandsOut && mediumStandsOut;
}

bool batchMayHoldMarker(const quint8 *batch, qint64 stride)
{
    quint8 found = 0;
    for (qint64 i = 0; i < batchSize; ++i)
        found |= static_cast<quint8>(mayBeMarker(batch + i, stride));
    return found != 0;
}

int countdownValue(quint8 byte)
{
    const int value = byte & ~firstCopyFlag;
    return value <= countdownLength ? value : 0;
}

/// Takes the countdown off the front of a run, if enough of it agrees on where it ends.
void splitCountdown(Run &run, qint64 byteSpan)
{
    std::array<std::array<int, 2>, countdownLength + 1> votes{};
    qint64 length = 0;
    for (qint64 i = 0; i < std::min<qint64>(countdownLength, run.bytes.size()); ++i) {
        const auto byte = static_cast<quint8>(run.bytes.at(i));
        const qint64 end = i + countdownValue(byte);
        if (run.good[i] == 0 || end == i || end > countdownLength)
            continue;
        const bool first = (byte & firstCopyFlag) != 0;
        if (++votes.at(end).at(first ? 1 : 0) == fewestCountdownBytes) {
            run.copy = first ? Copy::First : Copy::Repeat;
            length = end;
        }
    }
    length = std::min<qint64>(length, run.bytes.size());
    run.bytes.remove(0, length);
    run.good.erase(run.good.begin(), run.good.begin() + length);
    run.payloadStart = run.span.first + length * byteSpan;
    if (run.afterSlip > 0)
        run.afterSlip = std::max<qint64>(run.afterSlip - length, 1);
}

class RunFinder {
public:
    explicit RunFinder(const PulseTrain &train)
        : m_train(train)
        , m_units(train.units())
        , m_stride(train.stride())
        , m_byteSpan(romPulsesPerByte * m_stride)
        , m_lastStart(train.size() - m_byteSpan)
    {
    }

    [[nodiscard]] std::vector<Run> findAll() const
    {
        std::vector<Run> runs;
        for (qint64 at = nextGoodByte(0, m_lastStart); at <= m_lastStart;) {
            const bool alone = !read(at + m_byteSpan).good;
            if (!alone)
                runs.push_back(readRun(at));
            at = nextGoodByte(alone ? at + 1 : runs.back().span.end, m_lastStart);
        }
        return runs;
    }

private:
    [[nodiscard]] RomByte read(qint64 position) const
    {
        if (position > m_lastStart)
            return {};
        const qint64 stride = m_stride;
        const quint8 *pulse = m_units + position;
        const int lead = pulse[0];
        const int marker = lead + pulse[stride];
        unsigned bits = 0;
        int total = 0;
        int longestPulse = 0;
        int shortestBit = 2 * 255;
        int longestBit = 0;
        int leastContrast = 255;
        for (int bit = 0; bit < bitsWithParity; ++bit) {
            pulse += 2 * stride;
            const int a = pulse[0];
            const int b = pulse[stride];
            const int longer = a > b ? a : b;
            const int sum = a + b;
            const int contrast = 2 * longer - sum;
            bits |= static_cast<unsigned>(a > b) << bit;
            total += sum;
            longestPulse = longer > longestPulse ? longer : longestPulse;
            shortestBit = sum < shortestBit ? sum : shortestBit;
            longestBit = sum > longestBit ? sum : longestBit;
            leastContrast = contrast < leastContrast ? contrast : leastContrast;
        }
        const int unit = total / bitsWithParity;
        // A marker lasts 1.33 bits, or 2 on a C16.
        const bool marked = lead > longestPulse && marker * 20 > unit * 23 && marker * 2 < unit * 5;
        const bool even =
            shortestBit * 4 > unit * 3 && longestBit * 4 < unit * 5 && leastContrast * 32 > unit;
        return {static_cast<quint8>(bits), marked && even && std::popcount(bits) % 2 == 1, unit, marker};
    }

    /// Past `last` if there is none.
    [[nodiscard]] qint64 nextGoodByte(qint64 position, qint64 last) const
    {
        while (position <= last) {
            const qint64 end = std::min(position + batchSize, last + 1);
            if (end - position == batchSize && !batchMayHoldMarker(m_units + position, m_stride))
                position = end;
            for (; position < end; ++position) {
                if (mayBeMarker(m_units + position, m_stride) && read(position).good)
                    return position;
            }
        }
        return position;
    }

    [[nodiscard]] bool startsCountdown(qint64 position) const
    {
        const quint8 first = read(position).value;
        const int count = countdownValue(first);
        for (int i = 1; i < std::min(count, fewestCountdownBytes); ++i) {
            if (read(position + i * m_byteSpan).value != first - i)
                return false;
        }
        return count >= fewestCountdownBytes;
    }

    /// Whether an end mark and a trailer, or a pause, come next.
    [[nodiscard]] bool closesAt(qint64 position) const
    {
        const qint64 trailer = position + m_stride;
        const qint64 end = std::min(trailer + closingTone * m_stride, m_train.size());
        const qint64 stop = trailer + toneLength(m_train, {trailer, end}) * m_stride;
        return stop + m_stride > end || m_units[position] == 0 || m_units[stop] == 0;
    }

    /// Where the run goes on after the bad byte at `position`, if it does.
    [[nodiscard]] std::optional<qint64> resumption(qint64 position) const
    {
        const qint64 last = std::min(m_lastStart, position + longestBridge * m_byteSpan);
        for (qint64 at = nextGoodByte(position + 1, last); at <= last; at = nextGoodByte(at + 1, last)) {
            const bool inStep = (at - position) % m_byteSpan == 0;
            if (!inStep && !read(at + m_byteSpan).good)
                continue;
            const bool separated = holdsTone(m_train, {position, at}, separatingTone);
            if (separated ? !inStep || startsCountdown(at) : !inStep && startsCountdown(at))
                break;
            return at;
        }
        return std::nullopt;
    }

    /// Adds the bytes that a damaged stretch stands for.
    void bridge(Run &run, Span gap, int bitUnits) const
    {
        const bool inStep = gap.size() % m_byteSpan == 0;
        qint64 count = gap.size() / m_byteSpan;
        if (!inStep) {
            // A dropout loses pulses but keeps the time.
            const qint64 byteCycles = bitUnits * cyclesPerUnit * (run.wide ? 33 : 31) / 3;
            count = std::min(longestBridge, (m_train.cycles(gap) + byteCycles / 2) / byteCycles);
            run.afterSlip = run.bytes.size() + count;
        }
        for (qint64 i = 0; i < count; ++i) {
            run.bytes += static_cast<char>(inStep ? read(gap.first + i * m_byteSpan).value : 0);
            run.good.push_back(0);
        }
    }

    [[nodiscard]] Run readRun(qint64 first) const
    {
        RomByte last = read(first);
        Run run{.bitUnits = last.bitUnits, .wide = last.markerUnits * 3 > last.bitUnits * 5};
        qint64 at = first;
        while (true) {
            if (const RomByte byte = read(at); byte.good) {
                run.bytes += static_cast<char>(byte.value);
                run.good.push_back(1);
                last = byte;
                at += m_byteSpan;
            } else if (const auto next = resumption(at)) {
                bridge(run, {at, *next}, last.bitUnits);
                at = *next;
            } else {
                break;
            }
        }
        run.span = {first, at};
        run.closed = closesAt(at);
        splitCountdown(run, m_byteSpan);
        run.sound = run.copy != Copy::Unknown && !run.bytes.isEmpty() && checksumOf(run.bytes) == 0 &&
                    std::ranges::count(run.good, 0) == 0;
        return run;
    }

    const PulseTrain &m_train;
    const quint8 *m_units;
    qint64 m_stride;
    qint64 m_byteSpan;
    /// The last position at which a whole byte fits.
    qint64 m_lastStart;
};

} // namespace

std::vector<Run> findRuns(const PulseTrain &train)
{
    return RunFinder(train).findAll();
}

} // namespace shoebox::commodore::tape
