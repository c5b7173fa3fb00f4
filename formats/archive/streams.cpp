#include "formats/archive/streams.h"

#include "formats/archive/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/spool.h"
#include "formats/core/transfer_padding.h"

#include <zlib.h>

namespace shoebox::archive {

Result<Run> pump(const Blob &input, const Stepper &step, const Sink &sink, Progress *progress)
{
    QByteArray piece;
    QByteArray output(pieceSize, Qt::Uninitialized);
    Buffers buffers;
    qint64 fetched = 0;
    for (;;) {
        if (buffers.input.isEmpty()) {
            SB_ASSIGN(piece, input.read(fetched, std::min(pieceSize, input.size() - fetched)));
            fetched += piece.size();
            buffers.input = piece;
            buffers.isLast = fetched == input.size();
        }
        buffers.output = {output.data(), pieceSize};
        const qint64 offered = buffers.input.size();
        const std::optional<Ending> ending = step(buffers);
        const qint64 taken = offered - buffers.input.size();
        const qint64 made = pieceSize - std::ssize(buffers.output);
        if (made > 0)
            SB_TRY(sink(QByteArrayView(output).first(made)));
        if (progress)
            SB_TRY(progress->advance(taken));

        const qint64 consumed = fetched - buffers.input.size();
        if (ending)
            return Run{*ending, consumed};
        if (taken == 0 && made == 0)
            return Run{offered == 0 ? Ending::CutOff : Ending::Corrupt, consumed};
    }
}

Result<Blob> encodeWith(const Stepper &step, const Blob &input, Progress &progress)
{
    Spool spool;
    SB_ASSIGN(const Run run, pump(input, step, sinkTo(spool), &progress));
    if (run.ending != Ending::Complete || run.consumed != input.size())
        return fail(Tr::tr("Compressing failed."));
    return spool.finish();
}

Sink counting(Sink sink, Progress &progress)
{
    return [sink = std::move(sink), &progress](QByteArrayView piece) -> Status {
        SB_TRY(sink(piece));
        return progress.advance(piece.size());
    };
}

Blob rest(const Blob &data, qint64 offset)
{
    return data.mid(offset, data.size());
}

bool isPadding(const Blob &data)
{
    const Status outcome = data.streamTo(
        [](QByteArrayView piece) { return isTransferPadding(piece) ? Status() : fail(QString()); });
    return outcome.has_value();
}

Result<std::optional<qint64>> search(const Blob &data, QByteArrayView needle, qint64 from)
{
    // Small, since the next hit is usually near.
    constexpr qint64 window = 4 * limits::KiB;
    for (; from + needle.size() <= data.size(); from += window - needle.size() + 1) {
        SB_ASSIGN(const QByteArray piece, data.read(from, std::min(window, data.size() - from)));
        if (const qsizetype hit = piece.indexOf(needle); hit >= 0)
            return from + hit;
    }
    return std::nullopt;
}

quint32 crc32Of(QByteArrayView bytes, quint32 soFar)
{
    if (bytes.isEmpty())
        return soFar;
    return static_cast<quint32>(
        crc32_z(soFar, reinterpret_cast<const Bytef *>(bytes.data()), static_cast<z_size_t>(bytes.size())));
}

Error checksumError()
{
    return {ErrorKind::Damaged, Tr::tr("Its data does not match its checksum (CRC).")};
}

Sink Meter::sink()
{
    return [this](QByteArrayView piece) {
        m_size += piece.size();
        return m_progress.advance();
    };
}

Sink Relay::nextRunner()
{
    m_repeated = m_delivered;
    return [this](QByteArrayView piece) {
        const qint64 skipped = std::min<qint64>(m_repeated, piece.size());
        m_repeated -= skipped;
        m_delivered += piece.size() - skipped;
        return m_sink(piece.sliced(skipped));
    };
}

Verifier::Verifier(Sink sink, qint64 size, std::optional<quint32> crc)
    : m_sink(std::move(sink))
    , m_missing(size)
    , m_expected(crc)
{
}

Status Verifier::write(QByteArrayView piece)
{
    if (piece.size() > m_missing)
        return fail(ErrorKind::Damaged, Tr::tr("It holds more data than the archive says."));
    m_missing -= piece.size();
    m_crc = crc32Of(piece, m_crc);
    return m_sink(piece);
}

Sink Verifier::sink()
{
    return [this](QByteArrayView piece) { return write(piece); };
}

Status Verifier::finish() const
{
    if (m_missing > 0) {
        return fail(ErrorKind::Damaged,
                    fill(Tr::tr("Its data is damaged: the last %1 cannot be read."), sizeText(m_missing)));
    }
    if (m_expected && m_crc != *m_expected)
        return fail(checksumError());
    return {};
}

} // namespace shoebox::archive
