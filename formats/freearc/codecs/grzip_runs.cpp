// Each run of equal bytes is the rank of its byte in a list, then its length. Ranks 0 to 2 are classes of
// their own; higher ranks and all lengths are a magnitude in unary and then its bits.

#include "formats/freearc/codecs/grzip_runs.h"

#include "formats/core/byte_reader.h"
#include "formats/freearc/codecs/entropy.h"

#include <array>
#include <numeric>

namespace shoebox::freearc::grzip {
namespace {

constexpr quint32 certainty = 2048;
constexpr quint32 classCount = 4;
constexpr quint32 groupCount = 7;
constexpr quint32 endRank = 256;
constexpr quint32 exponentCount = 25;

/// The chance of a zero bit.
struct Cell {
    quint16 value = certainty / 2;

    void learn(bool one, int rate)
    {
        value += one ? -(value >> rate) : static_cast<int>(certainty - value) >> rate;
    }
};

template <std::size_t rows, std::size_t columns>
using Cells = std::array<std::array<Cell, columns>, rows>;

struct ClassCounts {
    std::array<quint16, classCount> counts{};

    void learn(quint32 found, int limit, int rounding)
    {
        counts[found] += 2;
        if (std::accumulate(counts.begin(), counts.end(), 0) > limit) {
            for (quint16 &count : counts)
                count = static_cast<quint16>((count + rounding) / 2);
        }
    }
};

/// The byte values, the likeliest first.
class RankList {
public:
    explicit RankList(Ranking ranking)
        : m_ranking(ranking)
    {
        std::iota(m_bytes.begin(), m_bytes.end(), quint8{0});
        m_places = m_bytes;
    }

    quint8 take(quint32 place)
    {
        const quint8 byte = m_bytes[place];
        for (; place > 0; --place)
            put(place, m_bytes[place - 1]);
        put(0, byte);
        if (m_ranking == Ranking::Weighted)
            reweigh(byte);
        return byte;
    }

private:
    void put(quint32 place, quint8 byte)
    {
        m_bytes[place] = byte;
        m_places[byte] = static_cast<quint8>(place);
    }

    /// A run gives its byte a weight, which it loses in steps as it lies 1, 2, 4 ... runs back.
    void reweigh(quint8 current)
    {
        constexpr std::array losses{114688, 7272, 4240, 2364, 1263, 649, 320, 153, 70, 31, 14, 8};
        m_weights[current] += 131072;
        for (std::size_t i = 0, back = 1; i < losses.size() && back <= m_runs; ++i, back *= 2) {
            const quint8 byte = m_past[(m_runs - back) % m_past.size()];
            m_weights[byte] -= losses[i];
            if (byte == current)
                continue;
            quint32 place = m_places[byte];
            for (; place < 255 && m_weights[m_bytes[place + 1]] > m_weights[byte]; ++place)
                put(place, m_bytes[place + 1]);
            put(place, byte);
        }
        m_past[m_runs++ % m_past.size()] = current;
    }

    Ranking m_ranking;
    std::array<quint8, 256> m_bytes{};
    std::array<quint8, 256> m_places{};
    std::array<int, 256> m_weights{};
    std::array<quint8, 2048> m_past{};
    std::size_t m_runs = 0;
};

class RunModel {
public:
    explicit RunModel(ByteReader &bytes)
        : m_range(bytes)
    {
    }

    quint32 readRank(quint8 previousByte)
    {
        const quint32 found = readClass(previousByte);
        m_classes = (m_classes * classCount + found) % 256;
        if (found < classCount - 1)
            return found;

        quint32 group = 0;
        while (group < groupCount - 1 && bit(m_groupCells[group], 4, m_groupCellsAfter[m_group][group], 6))
            ++group;
        m_group = group;
        quint32 node = 1;
        for (quint32 i = 0; i <= group; ++i)
            node = node << 1 | (bit(m_offsetCells[group][node], 7) ? 1 : 0);
        return node + 1;
    }

    qint64 readLength(quint8 byte)
    {
        auto &byHistory = m_exponentCells[m_classes % classCount * 16 + m_lengths];
        auto &byByte = m_exponentCellsOf[byte];
        quint32 exponent = 0;
        while (exponent < exponentCount - 1 && bit(byHistory[exponent], 6, byByte[exponent], 3))
            ++exponent;
        m_lengths = (2 * m_lengths + (exponent >= 2 ? 1 : 0)) % 16;

        qint64 length = 1;
        for (quint32 i = 0; i < exponent; ++i)
            length = length << 1 | (bit(m_lengthCells[exponent][i], 6) ? 1 : 0);
        return length;
    }

private:
    quint32 readClass(quint8 previousByte)
    {
        ClassCounts &byByte = m_countsAfter[previousByte];
        ClassCounts &byHistory = m_countsIn[m_classes * 4 + m_lengths % 4];
        std::array<quint32, classCount + 1> starts{};
        for (quint32 i = 0; i < classCount; ++i)
            starts[i + 1] = starts[i] + m_counts.counts[i] + byByte.counts[i] + byHistory.counts[i];

        const quint32 point = m_range.point(starts.back());
        quint32 found = 0;
        while (starts[found + 1] <= point)
            ++found;
        m_range.narrow(starts[found], starts[found + 1] - starts[found]);
        m_counts.learn(found, 58, 1);
        byByte.learn(found, 62, 0);
        byHistory.learn(found, 204, 0);
        return found;
    }

    bool bit(Cell &cell, int rate)
    {
        const bool one = m_range.bit(cell.value, certainty);
        cell.learn(one, rate);
        return one;
    }

    bool bit(Cell &first, int firstRate, Cell &second, int secondRate)
    {
        const bool one = m_range.bit((first.value + second.value) / 2U, certainty);
        first.learn(one, firstRate);
        second.learn(one, secondRate);
        return one;
    }

    RangeDecoder<ByteReader> m_range;
    /// The last four classes, two bits each.
    quint32 m_classes = 0;
    /// For each of the last four runs, whether it was long.
    quint32 m_lengths = 0;
    quint32 m_group = 0;

    ClassCounts m_counts{{1, 1, 1, 1}};
    std::array<ClassCounts, 256> m_countsAfter;
    std::array<ClassCounts, 1024> m_countsIn;
    std::array<Cell, groupCount> m_groupCells;
    Cells<groupCount, groupCount> m_groupCellsAfter;
    Cells<groupCount, 128> m_offsetCells;
    Cells<64, exponentCount> m_exponentCells;
    Cells<256, exponentCount> m_exponentCellsOf;
    Cells<exponentCount, exponentCount> m_lengthCells;
};

} // namespace

std::optional<QByteArray> decodeRuns(QByteArrayView coded, Ranking ranking, qint64 most)
{
    ByteReader bytes(coded);
    RunModel model(bytes);
    RankList list(ranking);
    QByteArray output(most, Qt::Uninitialized);
    char *const start = output.data();
    qint64 size = 0;
    quint8 byte = 0;
    for (quint32 rank = model.readRank(byte); rank != endRank; rank = model.readRank(byte)) {
        // A run never has the byte of the one before, so the front of the list has the last rank.
        byte = list.take((rank + 1) % 256);
        const qint64 length = model.readLength(byte);
        if (length > most - size)
            return std::nullopt;
        std::fill_n(start + size, length, static_cast<char>(byte));
        size += length;
    }
    output.truncate(size);
    return output;
}

} // namespace shoebox::freearc::grzip
