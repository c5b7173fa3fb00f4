#include "formats/core/wav.h"

#include "formats/core/byte_writer.h"
#include "formats/core/text.h"

#include <QtEndian>

namespace shoebox {

Status writeWav(const Sound &sound, const Sink &sink, Progress &progress)
{
    constexpr qint64 sampleBytes = 2;
    constexpr qint64 headerRest = 36;
    const qint64 dataSize = sound.sampleCount * sampleBytes;
    if (dataSize + headerRest > std::numeric_limits<quint32>::max())
        return fail(ErrorKind::Unsupported, CoreText::tr("The sound is too long for a WAV file."));
    SB_ASSIGN(const auto stream, sound.start());

    QByteArray header;
    ByteWriter out(header);
    out.bytes("RIFF").u32le(headerRest + dataSize).bytes("WAVE");
    out.bytes("fmt ").u32le(16).u16le(1).u16le(1); // PCM, one channel
    out.u32le(SoundStream::sampleRate)
        .u32le(SoundStream::sampleRate * sampleBytes)
        .u16le(sampleBytes)
        .u16le(16);
    out.bytes("data").u32le(dataSize);
    SB_TRY(sink(header));

    progress.expect(sound.sampleCount);
    for (qint64 left = sound.sampleCount; left > 0;) {
        const qint64 count = std::min<qint64>(left, SoundStream::sampleRate);
        std::vector<qint16> samples(static_cast<std::size_t>(count));
        std::ignore = stream->render(samples); // a stream that ends early leaves silence
        QByteArray bytes(count * sampleBytes, Qt::Uninitialized);
        qToLittleEndian<qint16>(samples.data(), count, bytes.data());
        SB_TRY(sink(bytes));
        SB_TRY(progress.advance(count));
        left -= count;
    }
    return {};
}

} // namespace shoebox
