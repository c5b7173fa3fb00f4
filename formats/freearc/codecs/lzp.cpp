// lzp: repeats of what followed the same context before, so that a match needs no distance. Literals and
// match flags are taken from the front of a chunk and lengths from its back, until the two meet.

#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/prediction_table.h"
#include "formats/freearc/codecs/signed_chunks.h"

#include <QtEndian>

#include <bit>

namespace shoebox::freearc::lzp {
namespace {

constexpr qint64 plainStart = 12;
constexpr quint32 firstPrediction = 5;
constexpr char matchFlag = '\xB5';
constexpr char notAMatch = '\xFF';
constexpr qint64 lengthStep = 254;
constexpr qint64 longestPeriod = 7;
constexpr qint64 mostHashBits = 26;

struct Settings {
    qint64 nearLength;
    qint64 farLength;
    qint64 farDistance;
    qint64 hashBits;
    qint64 chunkSize;
};

/// Decodes one chunk.
class Expander {
public:
    Expander(const Settings &settings, QByteArrayView chunk, QByteArray &output, qint64 largestOutput)
        : m_settings(settings)
        , m_rest(chunk.sliced(plainStart))
        , m_output(output.append(chunk.first(plainStart)))
        , m_largestOutput(largestOutput)
        , m_slots(static_cast<int>(settings.hashBits), firstPrediction)
    {
    }

    bool run()
    {
        for (qint64 countdown = 1; !m_rest.isEmpty();) {
            const qint64 position = m_output.size();
            const qint64 predicted = slot(position);
            if (--countdown == 0) {
                remember(position);
                countdown = m_period;
            }
            const char byte = m_rest.front();
            m_rest = m_rest.sliced(1);
            if (byte != matchFlag || context(predicted) != context(position)) {
                m_output.append(byte);
            } else if (m_rest.endsWith(notAMatch)) {
                m_rest.chop(1);
                m_output.append(byte);
            } else if (!copyMatch(predicted)) {
                return false;
            }
        }
        return true;
    }

private:
    bool copyMatch(qint64 from)
    {
        const qint64 position = m_output.size();
        const qint64 distance = position - from;
        qint64 length =
            (distance > m_settings.farDistance ? m_settings.farLength : m_settings.nearLength) - 1;
        for (; m_rest.endsWith('\0'); m_rest.chop(1))
            length += lengthStep;
        if (m_rest.isEmpty())
            return false;
        length += static_cast<quint8>(m_rest.back());
        m_rest.chop(1);
        if (distance <= 0 || position + length > m_largestOutput)
            return false;

        remember(position);
        if (m_period < longestPeriod && distance > (m_period + 1) << m_settings.hashBits)
            ++m_period;
        appendRepeat(m_output, from, length);
        const qint64 stride = 2 * m_period + 1;
        for (qint64 inside = position + stride; inside < position + length; inside += stride)
            remember(inside);
        return true;
    }

    [[nodiscard]] quint32 context(qint64 position) const
    {
        return qFromLittleEndian<quint32>(m_output.constData() + position - 4);
    }

    quint32 &slot(qint64 position)
    {
        const quint32 last = context(position);
        return m_slots[last + 5 * std::rotr(last, 17) + 3 * context(position - 1)];
    }

    void remember(qint64 position) { slot(position) = static_cast<quint32>(position); }

    const Settings &m_settings;
    QByteArrayView m_rest;
    QByteArray &m_output;
    qint64 m_largestOutput;
    PredictionTable m_slots;
    /// Only every so many positions enter the table.
    qint64 m_period = 1;
};

class LzpDecoder final : public SignedChunks {
public:
    LzpDecoder(Stage &stage, const Settings &settings)
        : SignedChunks(stage, settings.chunkSize)
        , m_settings(settings)
    {
    }

private:
    bool decode(QByteArrayView chunk, QByteArray &output) override
    {
        return chunk.size() >= plainStart && Expander(m_settings, chunk, output, largestOutput()).run();
    }

    Settings m_settings;
};

} // namespace

Result<Codec> configure(const Method &method)
{
    const Settings settings{.nearLength = method.number({"", "l"}, 64),
                            .farLength = method.number({"s"}, 32),
                            .farDistance = method.size({"d"}, std::numeric_limits<qint32>::max()),
                            .hashBits = method.number({"h"}, 18),
                            .chunkSize = method.size({"", "b"}, 8 * limits::MiB)};
    SB_TRY(bounds::check(method.name, settings.chunkSize, bounds::chunk));
    if (settings.hashBits > mostHashBits)
        return invalidParameters(method);
    return codecOf<LzpDecoder>(2 * settings.chunkSize + (qint64{4} << settings.hashBits), settings);
}

} // namespace shoebox::freearc::lzp
