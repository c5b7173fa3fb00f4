#include "formats/freearc/codecs/stream.h"

#include "formats/freearc/tr.h"

#include <algorithm>

namespace shoebox::freearc {
namespace {

class BlobStream final : public Stream {
public:
    explicit BlobStream(Blob blob)
        : m_blob(std::move(blob))
    {
    }

    Result<QByteArrayView> next() override
    {
        SB_ASSIGN(m_piece, m_blob.read(m_position, std::min(pieceSize, m_blob.size() - m_position)));
        m_position += m_piece.size();
        return QByteArrayView(m_piece);
    }

private:
    Blob m_blob;
    qint64 m_position = 0;
    QByteArray m_piece;
};

/// A window within the bounds may still be more than this machine has.
Result<QByteArrayView> nextPiece(Stream &stream)
{
    try {
        return stream.next();
    } catch (const std::bad_alloc &) {
        return fail(Tr::tr("There is not enough memory to unpack this."));
    }
}

} // namespace

StreamPtr streamOf(Blob blob)
{
    return std::make_unique<BlobStream>(std::move(blob));
}

Status Job::proceed() const
{
    if (isStopped)
        return fail(ErrorKind::Cancelled, Tr::tr("Reading was given up after another error."));
    return progress.advance();
}

Input::Input(StreamPtr source, const Job &job)
    : m_source(std::move(source))
    , m_job(job)
{
}

void Input::setError(Error error)
{
    if (ok())
        m_status = fail(std::move(error));
    m_next = m_end;
}

QByteArrayView Input::available(qint64 most)
{
    if (most <= 0 || atEnd())
        return {};
    const QByteArrayView piece(m_next, std::min<qint64>(most, m_end - m_next));
    m_next += piece.size();
    return piece;
}

QByteArrayView Input::partOf(qint64 &owed)
{
    const QByteArrayView piece = available(owed);
    if (piece.isEmpty() && owed > 0)
        setEndedEarly();
    owed -= piece.size();
    return piece;
}

QByteArray Input::upTo(qint64 count)
{
    QByteArray collected;
    collected.reserve(std::min(count, 2 * pieceSize));
    while (collected.size() < count && !atEnd())
        collected.append(available(count - collected.size()));
    return collected;
}

QByteArray Input::bytes(qint64 count)
{
    QByteArray collected = upTo(count);
    if (collected.size() < count)
        setEndedEarly();
    return collected;
}

bool Input::refill()
{
    if (!ok() || !m_source)
        return false;
    const auto piece = m_job.proceed().and_then([this] { return nextPiece(*m_source); });
    if (!piece) {
        setError(piece.error());
        return false;
    }
    if (piece->isEmpty()) {
        m_source.reset();
        return false;
    }
    m_next = piece->data();
    m_end = m_next + piece->size();
    return true;
}

quint8 Input::pastEnd()
{
    if (m_spareZeros > 0)
        --m_spareZeros;
    else
        setEndedEarly();
    return 0;
}

void Input::setEndedEarly()
{
    if (ok())
        setError({ErrorKind::Damaged, Tr::tr("The packed data ends too early.")});
}

quint32 Input::little(int width)
{
    quint32 value = 0;
    for (int i = 0; i < width; ++i)
        value |= quint32{u8()} << (8 * i);
    return value;
}

} // namespace shoebox::freearc
