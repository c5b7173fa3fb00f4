// mm: sound and pictures as differences between the samples of each channel. A first byte of 0 leaves the
// rest as it is. After a 1 come the channels, the bits of a sample, the size of the file's own header and
// that header, padding up to a whole frame, and the frames.

#include "formats/freearc/codecs/codecs.h"

namespace shoebox::freearc::mm {
namespace {

constexpr qint64 ownHeaderSize = 7;

class MmDecoder final : public Decoder {
public:
    using Decoder::Decoder;

private:
    void begin() override
    {
        const quint8 mode = m_in.u8();
        if (mode == 0)
            return;
        const qint64 channels = m_in.u8();
        m_sampleSize = (m_in.u8() + 7) / 8;
        m_plain = m_in.u32le();
        if (mode != 1 || channels == 0 || m_sampleSize < 1 || m_sampleSize > 4) {
            reject();
            return;
        }
        const qint64 frameSize = channels * m_sampleSize;
        m_previous.fill('\0', frameSize);
        m_padding = (frameSize - (ownHeaderSize + m_plain) % frameSize) % frameSize;
    }

    QByteArrayView step() override
    {
        if (m_plain > 0)
            return m_in.partOf(m_plain);
        m_in.upTo(std::exchange(m_padding, 0));
        if (m_in.atEnd())
            return finish();
        if (m_previous.isEmpty())
            return m_in.available();

        const qint64 frameSize = m_previous.size();
        m_frames = m_in.upTo(pieceSize / frameSize * frameSize);
        for (qint64 start = 0; start + frameSize <= m_frames.size(); start += frameSize)
            restoreFrame(m_frames.data() + start);
        return m_frames;
    }

    void restoreFrame(char *frame)
    {
        char *previous = m_previous.data();
        for (const char *end = frame + m_previous.size(); frame != end;) {
            int carry = 0;
            for (int i = 0; i < m_sampleSize; ++i, carry >>= 8) {
                carry += static_cast<quint8>(*frame) + static_cast<quint8>(*previous);
                *frame++ = *previous++ = static_cast<char>(carry);
            }
        }
    }

    int m_sampleSize = 0;
    qint64 m_plain = 0;
    qint64 m_padding = 0;
    /// The last frame; empty if the data is not filtered.
    QByteArray m_previous;
    QByteArray m_frames;
};

} // namespace

Result<Codec> configure(const Method &)
{
    return codecOf<MmDecoder>(pieceSize);
}

} // namespace shoebox::freearc::mm
