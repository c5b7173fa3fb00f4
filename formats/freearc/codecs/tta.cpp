// tta: lossless sound, related to but not the same as the TTA1 file format. After the level, mode, channels
// and bits of a sample comes the file's own header, then independent blocks. A block holds one track of
// residuals after another, Rice-coded. Each passes adaptive filters and a fixed prediction; the tracks are
// then differences between channels, or the two halves of floating-point samples.
//
// Sums are unsigned here, because the format relies on their wrapping.

#include "formats/core/byte_reader.h"
#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/entropy.h"

#include <array>
#include <numeric>
#include <span>

namespace shoebox::freearc::tta {
namespace {

constexpr quint8 floatMode = 1;
constexpr quint8 rawMode = 2;
constexpr int highestLevel = 3;
constexpr qint64 largestBlock = 64 * limits::MiB;

constexpr qint32 asSigned(quint32 value)
{
    return static_cast<qint32>(value);
}

struct FilterKind {
    std::size_t taps = 0;
    int shift = 0;
    bool differences = false;
};

using Cascade = std::array<FilterKind, 3>;

/// By level, then by the bytes of a sample.
constexpr std::array<std::array<Cascade, 4>, highestLevel> cascades{{
    {{{{{8, 10, true}}}, {{{8, 9, true}}}, {{{8, 10, true}}}, {{{8, 12}}}}},
    {{{{{16, 10}, {8, 10, true}}}, {{{16, 9}, {8, 11, true}}}, {{{16, 10}, {8, 10, true}}}, {{{16, 12}}}}},
    {{{{{32, 11}, {8, 10, true}}},
      {{{16, 9}, {32, 11}, {8, 11, true}}},
      {{{16, 10}, {32, 11}, {8, 10, true}}},
      {{{32, 12}}}}},
}};

template <std::size_t taps>
void applyFilter(const FilterKind &kind, std::span<quint32> track)
{
    constexpr std::array<quint32, 4> newestSteps{4, 2, 2, 1};
    constexpr std::size_t newest = taps - 1;
    std::array<quint32, taps> weights{};
    std::array<quint32, taps> history{};
    std::array<quint32, taps> steps{};
    for (quint32 &value : track) {
        const quint32 sum =
            std::inner_product(weights.begin(), weights.end(), history.begin(), 1U << (kind.shift - 1));
        if (asSigned(value) < 0)
            std::ranges::transform(weights, steps, weights.begin(), std::plus());
        else if (value != 0)
            std::ranges::transform(weights, steps, weights.begin(), std::minus());
        value += static_cast<quint32>(asSigned(sum) >> kind.shift);

        std::copy(history.begin() + 1, history.end(), history.begin());
        std::copy(steps.begin() + 1, steps.end(), steps.begin());
        history[newest] = value;
        for (std::size_t age = 0; age < newestSteps.size(); ++age) {
            quint32 &element = history[newest - age];
            if (kind.differences && age > 0)
                element = history[newest - age + 1] - element;
            steps[newest - age] = asSigned(element) < 0 ? newestSteps[age] : 0 - newestSteps[age];
        }
    }
}

void applyPrediction(int sampleSize, std::span<quint32> track)
{
    constexpr std::array<qint64, 4> sharesOf32{30, 31, 31, 32};
    qint64 previous = 0;
    for (quint32 &value : track) {
        value += static_cast<quint32>(previous * sharesOf32[sampleSize - 1] >> 5);
        previous = asSigned(value);
    }
}

struct RiceCoder {
    int width = 10;
    quint32 sum = 16384;

    void adapt(quint32 value)
    {
        const auto power = [](int exponent) { return 1U << std::min(exponent, 31); };
        sum += value - sum / 16;
        if (width > 0 && sum < power(width + 4))
            --width;
        else if (width < 32 && sum > power(width + 5))
            ++width;
    }
};

void readResiduals(BitReader<ByteReader> &bits, std::span<quint32> track)
{
    constexpr quint32 longCount = 50;
    RiceCoder low;
    RiceCoder high;
    for (quint32 &residual : track) {
        quint32 count = 0;
        while (bits.read(1))
            ++count;
        if (count == longCount)
            count = bits.read(32);

        quint32 value = bits.read(count == 0 ? low.width : high.width);
        if (count > 0) {
            value += static_cast<quint32>(quint64{count - 1} << high.width);
            high.adapt(value);
            value += static_cast<quint32>(quint64{1} << low.width);
        }
        low.adapt(value);
        residual = value & 1 ? value / 2 + 1 : 0 - value / 2;
    }
}

quint32 floatFrom(quint32 upper, quint32 lower)
{
    const bool isNegative = asSigned(lower) < 0;
    const quint32 mirrored = (isNegative ? 0 - lower : lower) - 1;
    quint32 word = (upper + 0x3F80) << 16 | (isNegative ? 0x80000000 : 0);
    for (int bit = 0; bit < 16; ++bit)
        word |= (mirrored >> bit & 1) << (15 - bit);
    return word;
}

class TtaDecoder final : public Decoder {
public:
    using Decoder::Decoder;

private:
    using Tracks = std::vector<std::vector<quint32>>;

    void begin() override
    {
        m_level = m_in.u8();
        m_mode = m_in.u8();
        m_channels = m_in.u8();
        m_sampleSize = (m_in.u8() + 7) / 8;
        if (m_level == 0)
            return;
        m_plain = m_in.u32le();
        const bool sizeFits = m_mode & floatMode ? m_sampleSize == 4 : m_sampleSize >= 1 && m_sampleSize <= 3;
        if (m_level > highestLevel || m_channels == 0 || !sizeFits)
            reject();
    }

    QByteArrayView step() override
    {
        if (m_plain > 0)
            return m_in.partOf(m_plain);
        if (m_in.atEnd())
            return finish();
        return m_level == 0 ? m_in.available() : readBlock();
    }

    QByteArrayView readBlock()
    {
        const qint64 size = m_in.u32le();
        const qint64 frameSize = static_cast<qint64>(m_channels) * m_sampleSize;
        const qint64 frames = size / frameSize;
        const std::size_t trackCount = m_mode & floatMode ? 2 * m_channels : m_channels;
        const qint64 residuals = frames * static_cast<qint64>(trackCount);
        const qint64 codedSize = m_mode & rawMode ? 4 * residuals : m_in.u32le();
        if (codedSize == 0) {
            m_plain = size;
            return {};
        }
        if (residuals > 8 * codedSize)
            return reject();
        if (!allows(std::max(size, codedSize), largestBlock))
            return {};
        const QByteArray coded = m_in.bytes(codedSize);
        if (!m_in.ok())
            return {};

        Tracks tracks(trackCount, std::vector<quint32>(static_cast<std::size_t>(frames)));
        if (!readTracks(coded, tracks))
            return reject();
        m_output.resize(frames * frameSize);
        writeFrames(tracks);
        m_plain = size % frameSize;
        return m_output;
    }

    bool readTracks(QByteArrayView coded, Tracks &tracks) const
    {
        ByteReader bytes(coded);
        BitReader bits(bytes);
        for (auto &track : tracks) {
            if (m_mode & rawMode)
                std::ranges::generate(track, [&] { return bytes.u32le(); });
            else
                readResiduals(bits, track);
            for (const FilterKind &kind : cascades[m_level - 1][m_sampleSize - 1]) {
                if (kind.taps == 8)
                    applyFilter<8>(kind, track);
                else if (kind.taps == 16)
                    applyFilter<16>(kind, track);
                else if (kind.taps == 32)
                    applyFilter<32>(kind, track);
            }
            applyPrediction(m_sampleSize, track);
        }
        return bytes.ok();
    }

    void writeFrames(const Tracks &tracks)
    {
        char *out = m_output.data();
        std::vector<quint32> samples(m_channels);
        for (std::size_t frame = 0; frame < tracks.front().size(); ++frame) {
            for (std::size_t channel = m_channels; channel-- > 0;) {
                const quint32 own = tracks[channel][frame];
                if (m_mode & floatMode)
                    samples[channel] = floatFrom(own, tracks[m_channels + channel][frame]);
                else if (channel + 1 < m_channels)
                    samples[channel] = samples[channel + 1] - own;
                else
                    samples[channel] = own + (channel > 0 ? asSigned(tracks[channel - 1][frame]) / 2 : 0);
            }
            for (const quint32 sample : samples) {
                for (int i = 0; i < m_sampleSize; ++i)
                    *out++ = static_cast<char>(m_sampleSize == 1 ? sample + 128 : sample >> (8 * i));
            }
        }
    }

    int m_level = 0;
    quint8 m_mode = 0;
    std::size_t m_channels = 0;
    int m_sampleSize = 0;
    /// Bytes that come next as they are.
    qint64 m_plain = 0;
    QByteArray m_output;
};

} // namespace

Result<Codec> configure(const Method &)
{
    return codecOf<TtaDecoder>(8 * limits::MiB);
}

} // namespace shoebox::freearc::tta
