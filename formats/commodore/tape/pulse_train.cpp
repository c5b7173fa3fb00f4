#include "formats/commodore/tape/pulse_train.h"

#include "formats/core/byte_reader.h"
#include "formats/core/large_buffer.h"

#include <algorithm>
#include <cstring>

namespace shoebox::commodore::tape {
namespace {

constexpr qint64 timedExtraBytes = 3;
/// Twice what a byte can say, so that the long pulses of a slow C16 tape are not pauses.
constexpr qint64 shortestPause = 4096;
constexpr int largestUnit = 255;

char unitsOf(quint32 cycles)
{
    if (cycles >= shortestPause)
        return 0;
    return static_cast<char>(std::clamp(static_cast<int>(cycles) / cyclesPerUnit, 1, largestUnit));
}

/// Adds eight bytes at a time, since this runs over the whole of every tape that is listed.
qint64 sumOfBytes(QByteArrayView bytes)
{
    constexpr quint64 evenBytes = 0x00FF'00FF'00FF'00FF;
    constexpr quint64 addsAllLanes = 0x0001'0001'0001'0001;
    const char *at = bytes.data();
    const char *const end = at + bytes.size();
    quint64 sum = 0;
    for (quint64 word = 0; end - at >= qint64{sizeof word}; at += sizeof word) {
        std::memcpy(&word, at, sizeof word);
        sum += ((word & evenBytes) + (word >> 8 & evenBytes)) * addsAllLanes >> 48;
    }
    for (; at != end; ++at)
        sum += static_cast<quint8>(*at);
    return static_cast<qint64>(sum);
}

} // namespace

PulseTrain::PulseTrain(QByteArray data, Version version)
    : m_data(std::move(data))
    , m_version(version)
{
    if (version == Version::Plain)
        m_units = m_data;
    else
        collapseTimedValues();
    if (version == Version::HalfWaves)
        pairHalfWaves();
}

void PulseTrain::collapseTimedValues()
{
    m_units = largeBuffer(m_data.size());
    m_units.resize(0); // keeps the memory
    for (ByteReader in(m_data); !in.atEnd();) {
        const qint64 zero = in.rest().indexOf('\0');
        m_units.append(in.bytes(zero < 0 ? in.remaining() : zero));
        const quint32 count = in.skip(1).u24le();
        if (in.ok()) {
            m_timed.push_back(static_cast<quint32>(m_units.size()));
            m_units.append(unitsOf(count));
        }
    }
}

void PulseTrain::pairHalfWaves()
{
    auto *const halves = reinterpret_cast<quint8 *>(m_units.data());
    const qint64 count = size();
    for (qint64 i = 0; i < count; ++i) {
        const int second = i + 1 < count ? halves[i + 1] : 0;
        const int sum = halves[i] + second;
        const bool whole = halves[i] != 0 && second != 0;
        halves[i] = whole ? static_cast<quint8>(sum < largestUnit ? sum : largestUnit) : 0;
    }
}

bool PulseTrain::isPause(qint64 position) const
{
    return units()[position] == 0 && cyclesAt(position) >= shortestPause;
}

qint64 PulseTrain::cycles(Span span) const
{
    const QByteArrayView spelt = bytes(span);
    qint64 total = sumOfBytes(spelt) * cyclesPerUnit;
    if (m_version == Version::Plain) {
        for (qint64 zero = spelt.indexOf('\0'); zero >= 0; zero = spelt.indexOf('\0', zero + 1))
            total += untimedPauseCycles;
    }
    for (std::size_t i = timedBefore(span.first); i < m_timed.size() && m_timed[i] < span.end; ++i) {
        const qint64 count = timedCycles(i);
        const qint64 takenForUnits = (count & 0xFF) + (count >> 8 & 0xFF) + (count >> 16);
        total += count - takenForUnits * cyclesPerUnit;
    }
    return total;
}

QByteArrayView PulseTrain::bytes(Span span) const
{
    const auto offsetOf = [this](qint64 position) {
        return position + timedExtraBytes * static_cast<qint64>(timedBefore(position));
    };
    const qint64 first = offsetOf(span.first);
    return QByteArrayView(m_data).sliced(first, offsetOf(span.end) - first);
}

std::size_t PulseTrain::timedBefore(qint64 position) const
{
    return static_cast<std::size_t>(std::lower_bound(m_timed.begin(), m_timed.end(), position) -
                                    m_timed.begin());
}

quint32 PulseTrain::timedCycles(std::size_t index) const
{
    return ByteReader(m_data, m_timed[index] + timedExtraBytes * static_cast<qint64>(index) + 1).u24le();
}

} // namespace shoebox::commodore::tape
