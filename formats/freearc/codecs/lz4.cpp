// lz4: the byte 1, then signed chunks in LZ4's block format. Inside 4x4 a single block follows, without a
// size.

#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/signed_chunks.h"

#include <lz4.h>

namespace shoebox::freearc::lz4 {
namespace {

constexpr quint8 version = 1;
/// No byte of a block stands for more.
constexpr qint64 bestRatio = 255;

class Lz4Decoder final : public SignedChunks {
public:
    Lz4Decoder(Stage &stage, qint64 chunkSize)
        : SignedChunks(stage, stage.isChunk ? stage.outputLimit : chunkSize)
        , m_isSingleBlock(stage.isChunk)
    {
    }

private:
    void begin() override
    {
        if (m_in.u8() != version)
            reject();
    }

    QByteArrayView step() override
    {
        if (!m_isSingleBlock)
            return SignedChunks::step();
        finish();
        return decoded(m_in.upTo(largestInput()));
    }

    bool decode(QByteArrayView chunk, QByteArray &output) override
    {
        if (chunk.size() > LZ4_MAX_INPUT_SIZE)
            return false;
        output.resize(std::min(largestOutput(), bestRatio * chunk.size()));
        const int size = LZ4_decompress_safe(chunk.data(), output.data(), static_cast<int>(chunk.size()),
                                             static_cast<int>(output.size()));
        output.resize(std::max(size, 0));
        return size >= 0;
    }

    bool m_isSingleBlock;
};

} // namespace

Result<Codec> configure(const Method &method)
{
    const qint64 chunkSize = method.size({"", "b"}, limits::MiB);
    SB_TRY(bounds::check(method.name, chunkSize, bounds::chunk));
    return codecOf<Lz4Decoder>(2 * chunkSize, chunkSize);
}

} // namespace shoebox::freearc::lz4
