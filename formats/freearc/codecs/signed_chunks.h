#pragma once

#include "formats/freearc/codecs/decoder.h"

namespace shoebox::freearc {

/// The framing of lzp, dict and lz4: independent chunks, each after its size as a signed 32-bit number. A
/// negative size marks a stored chunk.
class SignedChunks : public Decoder {
public:
    SignedChunks(Stage &stage, qint64 chunkSize)
        : Decoder(stage)
        , m_chunkSize(chunkSize)
    {
    }

protected:
    QByteArrayView step() override
    {
        if (m_stored > 0)
            return m_in.partOf(m_stored);
        if (m_in.atEnd())
            return finish();
        const qint64 size = static_cast<qint32>(m_in.u32le());
        if (size <= 0) {
            m_stored = -size;
            return {};
        }
        return size <= largestInput() ? decoded(m_in.bytes(size)) : reject();
    }

    QByteArrayView decoded(const QByteArray &chunk)
    {
        m_output.resize(0);
        if (!decode(chunk, m_output))
            reject();
        return m_output;
    }

    /// False for damage, and for more than largestOutput().
    [[nodiscard]] virtual bool decode(QByteArrayView chunk, QByteArray &output) = 0;

    [[nodiscard]] qint64 largestOutput() const { return std::min(m_chunkSize, outputLeft()); }
    [[nodiscard]] qint64 largestInput() const { return 2 * largestOutput() + limits::MiB; }

private:
    qint64 m_chunkSize;
    qint64 m_stored = 0;
    QByteArray m_output;
};

} // namespace shoebox::freearc
