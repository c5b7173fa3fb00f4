#include "formats/freearc/codecs/tor_coders.h"

#include "formats/freearc/codecs/entropy.h"

#include <array>
#include <numeric>

namespace shoebox::freearc::tor {
namespace {

/// A number is sent as one of these and so many extra bits.
struct NumberClass {
    quint32 base = 0;
    int bits = 0;
};

template <std::size_t count>
constexpr std::array<NumberClass, count> classesOf(const std::array<int, count> &extraBits)
{
    std::array<NumberClass, count> classes{};
    for (quint32 i = 0, base = 0; i < count; base += 1U << extraBits[i++])
        classes[i] = {base, extraBits[i]};
    return classes;
}

constexpr auto shortLengths = classesOf<8>({0, 0, 0, 1, 2, 4, 8, 30});
constexpr auto longLengths = classesOf<16>({0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 8, 30});
constexpr auto distances = classesOf<32>({4,  4,  5,  5,  5,  6,  6,  7,  7,  8,  8,  9,  9,  10, 10, 11,
                                          11, 12, 12, 13, 13, 14, 14, 15, 15, 16, 17, 18, 19, 21, 23, 30});

class ByteCoder final : public Coder {
public:
    ByteCoder(Input &in, quint32 shortest)
        : m_in(in)
        , m_shortest(shortest)
    {
    }

    Token read() override
    {
        m_tags = m_count++ % 16 == 0 ? m_in.u32le() : m_tags >> 2;
        switch (m_tags & 3) {
        case 0:
            return Token::ofByte(m_in.u8());
        case 1:
            return split(m_in.u16le(), 12);
        case 2:
            return split(m_in.u24le(), 18);
        default:
            return readLong();
        }
    }

private:
    [[nodiscard]] Token split(quint32 word, int distanceBits) const
    {
        return {m_shortest + (word >> distanceBits), word & ((1U << distanceBits) - 1)};
    }

    Token readLong()
    {
        Token token{m_shortest};
        quint8 byte = m_in.u8();
        if (byte == 255) {
            token.distance = quint32{m_in.u8()} << 24;
            byte = m_in.u8();
        }
        if (byte == 254) {
            token.length += m_in.u24le() << 8;
            byte = m_in.u8();
        }
        token.length += byte;
        token.distance += m_in.u24le();
        return token;
    }

    Input &m_in;
    quint32 m_shortest;
    quint32 m_tags = 0;
    quint32 m_count = 0;
};

class BitCoder final : public Coder {
public:
    BitCoder(Input &in, quint32 shortest)
        : m_bits(in)
        , m_shortest(shortest)
    {
    }

    Token read() override
    {
        const quint32 code = m_bits.read(9);
        if (code < 256)
            return Token::ofByte(code);
        const quint32 length = m_shortest + number(shortLengths[code >> 5 & 7]);
        return {length, number(distances[code & 31])};
    }

private:
    quint32 number(NumberClass kind) { return kind.base + m_bits.read(kind.bits); }

    BitReader<Input> m_bits;
    quint32 m_shortest;
};

constexpr quint32 firstPair = 256;
constexpr quint32 rebuildSymbol = 832;
constexpr quint32 repeatByteSymbol = 833;
constexpr quint32 symbolCount = 842;

using Counts = std::array<quint32, symbolCount>;

void age(Counts &counts, quint32 factor)
{
    for (quint32 &count : counts)
        count -= count > 1 && count < factor ? 1 : count / factor;
}

class HuffmanSymbols {
public:
    explicit HuffmanSymbols(Input &in)
        : m_bits(in)
    {
        m_counts.fill(1);
        build();
    }

    quint32 symbol()
    {
        constexpr std::array<quint32, 8> factors{2, 3, 4, 6, 8, 10, 12, 16};
        quint32 found = walk();
        if (found == rebuildSymbol && m_sinceBuild >= fewestBetweenBuilds) {
            build();
            age(m_counts, factors[m_bits.read(3)]);
            m_sinceBuild = 0;
            found = walk();
        }
        ++m_sinceBuild;
        ++m_counts[found];
        return found;
    }

    quint32 field(int bits) { return m_bits.read(bits); }

private:
    /// The encoder leaves thousands of symbols. A stream of little but builds would take very long.
    static constexpr qint64 fewestBetweenBuilds = 256;
    static constexpr int shortcutBits = 10;
    /// Leaves are numbered as their symbols, and inner nodes follow.
    static constexpr quint32 nodeCount = 2 * symbolCount - 1;

    struct Shortcut {
        quint16 node;
        quint16 bits;
    };

    quint32 walk()
    {
        const Shortcut shortcut = m_shortcuts[m_bits.peek(shortcutBits)];
        m_bits.read(shortcut.bits);
        quint32 node = shortcut.node;
        while (node >= symbolCount)
            node = m_children[node - symbolCount][m_bits.read(1)];
        return node;
    }

    /// The code is not canonical, so ties must fall exactly as they do here.
    void build()
    {
        // Both queues hold a weight above a node number, and end in two infinite weights.
        constexpr int nodeBits = 16;
        constexpr quint64 infinite = std::numeric_limits<quint64>::max();
        std::array<quint64, symbolCount + 2> leaves{};
        leaves.fill(infinite);
        auto inner = leaves;
        for (quint32 i = 0; i < symbolCount; ++i)
            leaves[i] = quint64{m_counts[i]} << nodeBits | i;
        std::ranges::sort(leaves);

        const auto weight = [](quint64 item) { return item >> nodeBits; };
        const quint64 *a = leaves.data();
        const quint64 *b = inner.data();
        for (quint32 made = 0; made < symbolCount - 1; ++made) {
            const bool twoLeaves = weight(a[1]) < weight(b[0]);
            const bool twoInner = !twoLeaves && weight(a[0]) > weight(b[1]);
            const quint64 zero = twoInner ? *b++ : *a++;
            const quint64 one = twoLeaves ? *a++ : *b++;
            m_children[made] = {static_cast<quint16>(zero), static_cast<quint16>(one)};
            inner[made] = (weight(zero) + weight(one)) << nodeBits | (symbolCount + made);
        }
        addShortcuts(nodeCount - 1, 0, 0);
    }

    void addShortcuts(quint16 node, quint32 code, quint16 bits)
    {
        if (node >= symbolCount && bits < shortcutBits) {
            for (const quint32 bit : {0U, 1U})
                addShortcuts(m_children[node - symbolCount][bit], code | bit << bits, bits + 1);
            return;
        }
        for (; code < m_shortcuts.size(); code += 1U << bits)
            m_shortcuts[code] = {node, bits};
    }

    BitReader<Input> m_bits;
    qint64 m_sinceBuild = 0;
    Counts m_counts{};
    std::array<std::array<quint16, 2>, symbolCount - 1> m_children{};
    std::array<Shortcut, 1 << shortcutBits> m_shortcuts{};
};

class RangeSymbols {
public:
    explicit RangeSymbols(Input &in)
        : m_range(in)
    {
        m_counts.fill(total / symbolCount);
        std::fill_n(m_counts.begin(), total % symbolCount, total / symbolCount + 1);
        build();
    }

    quint32 symbol()
    {
        const quint32 found = m_symbolAt[m_range.point(total)];
        m_range.narrow(m_starts[found], m_starts[found + 1] - m_starts[found]);
        ++m_counts[found];
        if (++m_sum == total)
            build();
        return found;
    }

    quint32 field(int bits)
    {
        if (bits > 24) {
            const quint32 low = field(15);
            return low | field(bits - 15) << 15;
        }
        const quint32 value = m_range.point(1U << bits);
        m_range.narrow(value, 1);
        return value;
    }

private:
    static constexpr quint32 total = 16384;

    void build()
    {
        std::partial_sum(m_counts.begin(), m_counts.end(), m_starts.begin() + 1);
        for (quint32 i = 0; i < symbolCount; ++i)
            std::fill_n(m_symbolAt.begin() + m_starts[i], m_counts[i], static_cast<quint16>(i));
        age(m_counts, 6);
        m_sum = std::accumulate(m_counts.begin(), m_counts.end(), 0U);
    }

    RangeDecoder<Input> m_range;
    Counts m_counts{};
    quint32 m_sum = 0;
    std::array<quint32, symbolCount + 1> m_starts{};
    std::array<quint16, total> m_symbolAt{};
};

/// What the Huffman and the range coder share: the meaning of symbols.
template <class Symbols>
class SymbolCoder final : public Coder {
public:
    SymbolCoder(Input &in, quint32 shortest)
        : m_symbols(in)
        , m_shortest(shortest)
    {
    }

    Token read() override
    {
        const quint32 symbol = m_symbols.symbol();
        if (symbol < firstPair)
            return Token::ofByte(symbol);
        if (symbol >= rebuildSymbol) // All but one of these are damage, which a distance of 0 shows.
            return {1, symbol == repeatByteSymbol ? m_recent[0] : 0};
        const quint32 length = readLength((symbol - firstPair) % 16);
        return {length, readDistance((symbol - firstPair) / 16)};
    }

private:
    quint32 number(NumberClass kind) { return kind.base + m_symbols.field(kind.bits); }

    quint32 readLength(quint32 kind)
    {
        constexpr quint32 beforeTables = 100;
        const quint32 value = number(longLengths[kind]);
        if (value <= beforeTables)
            return value + m_shortest;
        return value <= beforeTables + widestRow ? special + value - beforeTables
                                                 : value - widestRow + m_shortest;
    }

    quint32 readDistance(quint32 kind)
    {
        if (kind < m_recent.size())
            std::rotate(m_recent.begin(), m_recent.begin() + kind, m_recent.begin() + kind + 1);
        else
            m_recent = {1 + number(distances[kind - m_recent.size()]), m_recent[0], m_recent[1], m_recent[2]};
        return m_recent[0];
    }

    Symbols m_symbols;
    quint32 m_shortest;
    std::array<quint32, 4> m_recent{};
};

} // namespace

std::unique_ptr<Coder> makeCoder(quint8 number, Input &in, quint32 shortest)
{
    switch (number) {
    case 1:
        return std::make_unique<ByteCoder>(in, shortest);
    case 2:
        return std::make_unique<BitCoder>(in, shortest);
    case 3:
        return std::make_unique<SymbolCoder<HuffmanSymbols>>(in, shortest);
    case 4:
        return std::make_unique<SymbolCoder<RangeSymbols>>(in, shortest);
    default:
        return nullptr;
    }
}

} // namespace shoebox::freearc::tor
