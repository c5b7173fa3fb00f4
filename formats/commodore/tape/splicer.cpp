#include "formats/commodore/tape/splicer.h"

#include "formats/commodore/tape/recorder.h"
#include "formats/commodore/tr.h"
#include "formats/core/limits.h"

#include <bit>

namespace shoebox::commodore::tape {
namespace {

constexpr qint64 mostPulseBytes = limits::wholeImage - limits::KiB - TapImage::headerSize;

} // namespace

Splicer::Splicer(const Tape &tape)
    : m_tape(tape)
    , m_train(tape.train())
{
}

void Splicer::keep(Span span)
{
    if (span.size() == 0)
        return;
    if (m_continuation != span.first) {
        if (!m_train.isPause(span.first))
            appendPause();
        startAt(span.first);
    }
    append(m_train.bytes(span));
    m_continuation = span.end;
    m_endsInPause = m_train.isPause(span.end - 1);
    m_midWave = span.end % m_train.stride() != 0;
}

void Splicer::record(const Block &block)
{
    appendPause();
    startAt(0);
    append(recordBlock(block, m_tape.timing(), m_train.version()));
    m_continuation.reset();
    m_endsInPause = false;
}

void Splicer::rewrite(const Block &old, const QByteArray &payload)
{
    if (!old.copies.empty() && payload.size() == old.payload.size())
        patch(old, payload);
    else
        record({.loader = old.loader, .role = old.role, .payload = payload});
}

Result<QByteArray> Splicer::finish()
{
    if (!m_continuation)
        appendPause();
    if (m_size > mostPulseBytes) {
        return fail(ErrorKind::NoRoom, fill(Tr::tr("A tape holds at most %1; this needs %2 more."),
                                            sizeText(limits::wholeImage), sizeText(m_size - mostPulseBytes)));
    }
    return m_tape.image().withPulses(m_pulses);
}

/// Half waves keep their polarity only if they stay on odd or even positions.
void Splicer::startAt(qint64 position)
{
    const bool midWave = position % m_train.stride() != 0;
    if (std::exchange(m_midWave, midWave) != midWave)
        append(recordPause(m_train.version(), true));
}

void Splicer::append(QByteArrayView bytes)
{
    m_size += bytes.size();
    if (m_size <= mostPulseBytes)
        m_pulses.append(bytes);
}

void Splicer::appendPause()
{
    if (!std::exchange(m_endsInPause, true))
        append(recordPause(m_train.version()));
}

void Splicer::patch(const Block &block, const QByteArray &payload)
{
    const bool rom = block.loader == Loader::Rom;
    const bool checked = rom || block.role == Role::Data;
    // In the order of the tape, from the lowest bit.
    const auto bitsAt = [&](const QByteArray &bytes, qint64 index) {
        const quint8 value = index < bytes.size() ? static_cast<quint8>(bytes[index]) : checksumOf(bytes);
        if (rom)
            return withParity(value);
        unsigned reversed = 0;
        for (int bit = 0; bit < turboPulsesPerByte; ++bit)
            reversed = reversed << 1 | (value >> bit & 1);
        return reversed;
    };

    keep({block.extent.first, block.copies.front()});
    for (const qint64 copy : block.copies) {
        for (qint64 i = 0; i < payload.size() + (checked ? 1 : 0); ++i) {
            const unsigned wanted = bitsAt(payload, i);
            for (unsigned changed = wanted ^ bitsAt(block.payload, i); changed != 0; changed &= changed - 1) {
                const int bit = std::countr_zero(changed);
                flipBit(block, copy, i, bit, (wanted >> bit & 1) != 0);
            }
        }
    }
    keep({m_continuation.value_or(0), block.extent.end});
}

void Splicer::flipBit(const Block &block, qint64 copy, qint64 byte, int bit, bool value)
{
    const qint64 stride = m_train.stride();
    const auto pulseAt = [&](qint64 position) { return m_train.bytes({position, position + stride}); };
    const bool rom = block.loader == Loader::Rom;
    const qint64 pulse = rom ? byte * romPulsesPerByte + 2 * (1 + bit) : byte * turboPulsesPerByte + bit;
    const qint64 position = copy + pulse * stride;
    keep({m_continuation.value_or(0), position});
    if (rom) {
        // The two pulses of a bit trade places, so the tape keeps its own timing.
        append(pulseAt(position + stride));
        append(pulseAt(position));
        m_continuation = position + 2 * stride;
    } else {
        // The countdown ends in the bits 0 and 1, which lend their pulses.
        const qint64 countdownEnd = copy - (block.role == Role::Data ? turboPulsesPerByte * stride : 0);
        append(pulseAt(countdownEnd - (value ? 1 : 2) * stride));
        m_continuation = position + stride;
    }
}

} // namespace shoebox::commodore::tape
