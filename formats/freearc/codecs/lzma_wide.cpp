// LZMA1 with more than four bits of literal context and position together ("lzma:lc8"). FreeArc allows
// that and liblzma does not.

#include "formats/freearc/codecs/history.h"
#include "formats/freearc/codecs/lzma.h"

#include <array>

namespace shoebox::freearc::lzma {
namespace {

/// The chance of a zero bit, in 2048ths.
struct Chance {
    quint16 value = 1024;
};

template <std::size_t count>
using Chances = std::array<Chance, count>;

constexpr std::size_t stateCount = 12;
constexpr std::size_t phaseCount = 16;
/// States below this one follow a literal.
constexpr quint32 firstStateAfterCopy = 7;
constexpr quint32 shortestCopy = 2;
constexpr quint32 endMarker = 0xFFFFFFFF;

struct LengthModel {
    Chances<2> tier;
    std::array<Chances<8>, phaseCount> low;
    std::array<Chances<8>, phaseCount> middle;
    Chances<256> high;
};

class WideDecoder final : public Decoder {
public:
    WideDecoder(Stage &stage, const Settings &settings)
        : Decoder(stage)
        , m_settings(settings)
        , m_literals(std::size_t{1} << (settings.literalContextBits + settings.literalPositionBits))
    {
        m_history.setWindow(settings.dictionary);
    }

private:
    void begin() override
    {
        for (int i = 0; i < 5; ++i)
            m_code = m_code << 8 | m_in.u8();
    }

    QByteArrayView step() override
    {
        m_history.beginPiece();
        while (m_history.room() > 0 && m_in.ok()) {
            const auto phase =
                static_cast<std::size_t>(m_history.size() & ((1 << m_settings.positionBits) - 1));
            if (!bit(m_isCopy[m_state][phase])) {
                readLiteral();
                continue;
            }
            const quint32 length = bit(m_isRepeat[m_state]) ? readRepeat(phase) : readMatch(phase);
            if (m_recent[0] == endMarker) {
                finish();
                break;
            }
            if (m_history.reaches(lastDistance()))
                m_history.copy(lastDistance(), length);
            else
                reject();
        }
        return m_history.piece();
    }

    [[nodiscard]] qint64 lastDistance() const { return qint64{m_recent[0]} + 1; }

    void readLiteral()
    {
        const int contextBits = m_settings.literalContextBits;
        const qint64 place = m_history.size() & ((1 << m_settings.literalPositionBits) - 1);
        const quint8 previous = m_history.size() > 0 ? m_history.back(1) : 0;
        auto &chances =
            m_literals[static_cast<std::size_t>(place << contextBits | previous >> (8 - contextBits))];

        // After a copy, the byte that would have continued it guides the bits for as long as they agree.
        bool guided = m_state >= firstStateAfterCopy;
        const quint32 guide = guided ? m_history.back(lastDistance()) : 0;
        quint32 node = 1;
        for (int shift = 7; shift >= 0; --shift) {
            const quint32 expected = guide >> shift & 1;
            const quint32 found = bit(chances[guided ? (expected + 1) << 8 | node : node]);
            guided = guided && found == expected;
            node = node << 1 | found;
        }
        m_history.put(static_cast<quint8>(node));
        m_state -= std::min(m_state, m_state < 10 ? 3U : 6U);
    }

    quint32 readMatch(std::size_t phase)
    {
        const quint32 length = readLength(m_matchLengths, phase);
        m_recent = {readDistance(length), m_recent[0], m_recent[1], m_recent[2]};
        m_state = m_state < firstStateAfterCopy ? 7 : 10;
        return length;
    }

    quint32 readRepeat(std::size_t phase)
    {
        const bool afterLiteral = m_state < firstStateAfterCopy;
        std::size_t age = 0;
        while (age < 3 && bit(m_isOlder[m_state][age]))
            ++age;
        if (age == 0 && !bit(m_isLong[m_state][phase])) {
            m_state = afterLiteral ? 9 : 11;
            return 1;
        }
        std::rotate(m_recent.begin(), m_recent.begin() + age, m_recent.begin() + age + 1);
        m_state = afterLiteral ? 8 : 11;
        return readLength(m_repeatLengths, phase);
    }

    quint32 readLength(LengthModel &model, std::size_t phase)
    {
        if (!bit(model.tier[0]))
            return shortestCopy + tree(model.low[phase]);
        if (!bit(model.tier[1]))
            return shortestCopy + 8 + tree(model.middle[phase]);
        return shortestCopy + 16 + tree(model.high);
    }

    /// The distance less one.
    quint32 readDistance(quint32 length)
    {
        const quint32 slot = tree(m_slots[std::min(length - shortestCopy, 3U)]);
        if (slot < 4)
            return slot;
        const quint32 extraBits = slot / 2 - 1;
        const quint32 base = (2 | (slot & 1)) << extraBits;
        if (slot < m_nearBits.size())
            return base + reversedTree(m_nearBits[slot], extraBits);
        const quint32 upper = plainBits(extraBits - 4);
        return base + (upper << 4) + reversedTree(m_lowestBits, 4);
    }

    template <std::size_t count>
    quint32 tree(Chances<count> &chances)
    {
        quint32 node = 1;
        while (node < count)
            node = node << 1 | bit(chances[node]);
        return node - quint32{count};
    }

    quint32 reversedTree(Chances<32> &chances, quint32 bits)
    {
        quint32 value = 0;
        for (quint32 i = 0, node = 1; i < bits; ++i) {
            node = node << 1 | bit(chances[node]);
            value |= (node & 1) << i;
        }
        return value;
    }

    quint32 plainBits(quint32 count)
    {
        quint32 value = 0;
        for (quint32 i = 0; i < count; ++i) {
            m_range >>= 1;
            const bool one = m_code >= m_range;
            m_code -= one ? m_range : 0;
            value = value << 1 | (one ? 1 : 0);
            normalize();
        }
        return value;
    }

    quint32 bit(Chance &chance)
    {
        const quint32 split = (m_range >> 11) * chance.value;
        const bool one = m_code >= split;
        if (one) {
            m_code -= split;
            m_range -= split;
            chance.value -= chance.value >> 5;
        } else {
            m_range = split;
            chance.value += (2048 - chance.value) >> 5;
        }
        normalize();
        return one ? 1 : 0;
    }

    void normalize()
    {
        if (m_range < 1U << 24) {
            m_range <<= 8;
            m_code = m_code << 8 | m_in.u8();
        }
    }

    Settings m_settings;
    History m_history;
    quint32 m_range = 0xFFFFFFFF;
    quint32 m_code = 0;
    quint32 m_state = 0;
    std::array<quint32, 4> m_recent{};

    std::vector<Chances<0x300>> m_literals;
    std::array<Chances<phaseCount>, stateCount> m_isCopy;
    Chances<stateCount> m_isRepeat;
    std::array<Chances<3>, stateCount> m_isOlder;
    std::array<Chances<phaseCount>, stateCount> m_isLong;
    LengthModel m_matchLengths;
    LengthModel m_repeatLengths;
    std::array<Chances<64>, 4> m_slots;
    std::array<Chances<32>, 14> m_nearBits;
    Chances<32> m_lowestBits;
};

} // namespace

Codec wideCodec(const Settings &settings)
{
    return codecOf<WideDecoder>(settings.dictionary, settings);
}

} // namespace shoebox::freearc::lzma
