// Turbo Tape 64 and its many clones write one pulse a bit, the highest first, with nothing between bytes. A
// block is a pilot of $02 bytes and a countdown; then either a header without a checksum, or $00, the data
// and its XOR.

#include "formats/commodore/tape/turbo_blocks.h"

#include "formats/commodore/tape/tape_header.h"
#include "formats/commodore/tape/tone.h"

#include <algorithm>
#include <optional>

namespace shoebox::commodore::tape {
namespace {

/// The loader's own limit between 0 and 1 is 263 cycles.
constexpr int shortestOne = 33;
/// The last byte of the pilot and the first three of the countdown.
constexpr quint32 syncBits = 0x02'09'08'07;
constexpr qint64 syncBytes = 1 + countdownLength;
constexpr qint64 usualZeroTrailer = 255 * turboPulsesPerByte;

/// In pulses: some dozens of blocks of the greatest length.
constexpr qint64 mostReadInVain = 20'000'000;

/// Reads bytes, and follows the speed of the tape as it goes.
class TurboReader {
public:
    /// `span` starts with a pilot byte and holds syncBytes.
    TurboReader(const PulseTrain &train, Span span)
        : m_units(train.units())
        , m_stride(train.stride())
        , m_position(span.first)
        , m_end(span.end)
    {
        // The lengths of 0 and 1 differ among clones, and the known bits of the sync tell both.
        std::array<float, 2> sums{};
        std::array<float, 2> counts{};
        for (int bit = 0; bit < 32; ++bit) {
            const std::size_t value = syncBits >> (31 - bit) & 1;
            sums.at(value) += static_cast<float>(m_units[m_position + bit * m_stride]);
            ++counts.at(value);
        }
        m_zero = sums[0] / counts[0];
        m_one = sums[1] / counts[1];
    }

    [[nodiscard]] qint64 position() const { return m_position; }

    /// Fewer at a pause or at the end.
    QByteArray read(qint64 count)
    {
        const qint64 byteSpan = turboPulsesPerByte * m_stride;
        QByteArray bytes(std::min(count, (m_end - m_position) / byteSpan), '\0');
        char *const out = bytes.data();
        qint64 done = 0;
        for (const qint64 size = bytes.size(); done < size && readByte(out[done]); ++done)
            m_position += byteSpan;
        bytes.truncate(done);
        return bytes;
    }

private:
    bool readByte(char &byte)
    {
        const auto longestZero = static_cast<int>((m_zero + m_one) / 2 * m_speed);
        const quint8 *pulse = m_units + m_position;
        int value = 0;
        int ones = 0;
        int total = 0;
        for (int bit = 0; bit < turboPulsesPerByte; ++bit) {
            const int units = pulse[bit * m_stride];
            if (units == 0)
                return false;
            const auto one = static_cast<int>(units > longestZero);
            value = value << 1 | one;
            ones += one;
            total += units;
        }
        // The bounds keep a burst of noise from carrying the estimate off for good.
        const float expected = m_zero * turboPulsesPerByte + (m_one - m_zero) * static_cast<float>(ones);
        const float drift = static_cast<float>(total) / expected - m_speed;
        if (drift > -0.15F && drift < 0.15F)
            m_speed += drift / 4;
        byte = static_cast<char>(value);
        return true;
    }

    const quint8 *m_units;
    qint64 m_stride;
    qint64 m_position;
    qint64 m_end;
    float m_zero = 0;
    float m_one = 0;
    float m_speed = 1;
};

class TurboFinder {
public:
    TurboFinder(const PulseTrain &train, Span span)
        : m_train(train)
        , m_span(span)
        , m_byteSpan(turboPulsesPerByte * train.stride())
    {
    }

    std::vector<Block> findAll() &&
    {
        for (auto sync = nextSync(m_span); sync;)
            sync = readFile(*sync);
        return std::move(m_blocks);
    }

private:
    [[nodiscard]] bool isSync(qint64 position) const
    {
        return position >= m_span.first && position + syncBytes * m_byteSpan <= m_span.end &&
               TurboReader(m_train, {position, m_span.end}).read(syncBytes) == "\2\11\10\7\6\5\4\3\2\1";
    }

    /// The last pilot byte of the next block.
    [[nodiscard]] std::optional<qint64> nextSync(Span span) const
    {
        const quint8 *const units = m_train.units();
        const qint64 stride = m_train.stride();
        const qint64 lookBack = 31 * stride;
        // With half waves, each of the two pairings collects its own bits.
        quint32 bits = 0;
        quint32 otherBits = 0;
        for (qint64 at = span.first; at < span.end; ++at) {
            const quint32 earlier = stride == 1 ? bits : otherBits;
            otherBits = bits;
            bits = earlier << 1 | static_cast<quint32>(units[at] >= shortestOne);
            if (bits == syncBits && at - lookBack >= span.first && isSync(at - lookBack))
                return at - lookBack;
        }
        return std::nullopt;
    }

    /// Takes in glitches, and with them any filler or trailer that the block before has left.
    [[nodiscard]] qint64 pilotStart(qint64 sync) const
    {
        const qint64 taken = m_blocks.empty() ? m_span.first : m_blocks.back().extent.end;
        return startOfRepetition(m_train, {taken, sync + m_byteSpan}, turboPulsesPerByte);
    }

    /// How far a block may reach from `start`: to the whole pilot bytes before the `next` sync.
    [[nodiscard]] qint64 reach(qint64 start, std::optional<qint64> next) const
    {
        if (!next)
            return m_span.end;
        const auto isPilotByte = [this](qint64 position) {
            int byte = 0;
            for (qint64 at = position; at < position + m_byteSpan; at += m_train.stride())
                byte = byte << 1 | static_cast<int>(m_train.units()[at] >= shortestOne);
            return byte == turboPilotByte;
        };
        qint64 end = *next;
        while (end - m_byteSpan >= start && isPilotByte(end - m_byteSpan))
            end -= m_byteSpan;
        return end;
    }

    /// A reader that stands behind the countdown.
    [[nodiscard]] TurboReader readerAt(qint64 sync, qint64 end) const
    {
        TurboReader reader(m_train, {sync, end});
        reader.read(syncBytes);
        return reader;
    }

    [[nodiscard]] bool isData(std::optional<qint64> sync) const
    {
        return sync && readerAt(*sync, m_span.end).read(1) == QByteArray(1, turboDataMark);
    }

    /// Returns the sync of the block after the file.
    std::optional<qint64> readFile(qint64 sync)
    {
        const qint64 start = sync + syncBytes * m_byteSpan;
        const qint64 shortest = Header::shortestSize(Loader::Turbo);
        const qint64 nameEnd = std::min(m_span.end, start + shortest * m_byteSpan);
        const std::optional<qint64> next = nextSync({nameEnd, m_span.end});

        // The filler has no fixed length: it lasts until the next pilot.
        TurboReader reader = readerAt(sync, reach(nameEnd, next));
        const Header header(Loader::Turbo, reader.read(Header::blank(Loader::Turbo).payload().size()));
        if (header.payload().size() < shortest || !header.isProgram())
            return next;
        // Other loaders share the pilot. Without data, only a filler of spaces vouches for a header.
        const bool hasData = isData(next);
        if (!hasData && !header.filler().isEmpty())
            return next;
        m_blocks.push_back({.loader = Loader::Turbo,
                            .role = Role::Header,
                            .extent = {pilotStart(sync), reader.position()},
                            .payload = header.payload(),
                            .copies = {start}});
        return next && hasData ? readData(*next, header.length()) : next;
    }

    std::optional<qint64> readData(qint64 sync, qint64 length)
    {
        const qint64 start = sync + (syncBytes + 1) * m_byteSpan;
        // Data may hold what looks like a sync. But where block after block overstates its length, each would
        // be read on through all the others.
        const auto barrier = m_readInVain > mostReadInVain ? nextSync({start, m_span.end}) : std::nullopt;
        TurboReader reader = readerAt(sync, barrier.value_or(m_span.end));
        const QByteArray bytes = reader.read(1 + length + 1).mid(1);
        const bool sound = bytes.size() == length + 1 && checksumOf(bytes) == 0;

        // A block that breaks off must not swallow the one after it.
        const qint64 certain = sound ? reader.position() : start;
        const std::optional<qint64> next = nextSync({certain, m_span.end});
        const qint64 limit = reach(certain, next);
        const qint64 end = std::min(reader.position(), limit);
        m_readInVain += reader.position() - end;
        // A copy, since cutting in place would hold on to all that was read.
        const QByteArray payload = bytes.left(std::min(length, (end - start) / m_byteSpan));

        Block block{.loader = Loader::Turbo,
                    .role = Role::Data,
                    .health = sound ? Health::Sound : Health::Damaged,
                    .extent = {pilotStart(sync), zeroTrailerEnd({end, limit})},
                    .payload = payload};
        if (sound)
            block.copies = {start};
        m_blocks.push_back(std::move(block));
        return next;
    }

    [[nodiscard]] qint64 zeroTrailerEnd(Span span) const
    {
        if (span.size() <= 0 || m_train.units()[span.first] >= shortestOne)
            return span.first;
        return endOfTrailer(m_train, span, usualZeroTrailer);
    }

    const PulseTrain &m_train;
    Span m_span;
    qint64 m_byteSpan;
    qint64 m_readInVain = 0;
    std::vector<Block> m_blocks;
};

} // namespace

std::vector<Block> findTurboBlocks(const PulseTrain &train, Span span)
{
    return TurboFinder(train, span).findAll();
}

} // namespace shoebox::commodore::tape
