#include "formats/freearc/codecs/decoder.h"

#include "formats/freearc/tr.h"

#include <cstring>

namespace shoebox::freearc {

Decoder::Decoder(Stage &stage)
    : m_in(std::move(stage.source), stage.job)
    , m_method(stage.method)
    , m_outputLeft(stage.outputLimit)
{
}

Result<QByteArrayView> Decoder::next()
{
    if (!std::exchange(m_begun, true)) {
        if (m_in.atEnd())
            finish();
        else
            begin();
    }
    while (!m_finished && (m_in.ok() || hasBacklog())) {
        const QByteArrayView piece = step();
        if (piece.size() > m_outputLeft) {
            reject();
            finish();
        }
        m_outputLeft -= piece.size();
        if (!piece.isEmpty())
            return piece;
    }
    SB_TRY(m_in.status());
    return QByteArrayView();
}

QByteArrayView Decoder::finish()
{
    m_finished = true;
    return {};
}

QByteArrayView Decoder::reject()
{
    m_in.setError(damage());
    return {};
}

bool Decoder::allows(qint64 claimed, qint64 limit)
{
    if (const Status status = bounds::check(m_method, claimed, limit); !status)
        m_in.setError(status.error());
    return m_in.ok();
}

Error Decoder::damage() const
{
    return {ErrorKind::Damaged,
            fill(Tr::tr("The data packed with “%1” is damaged."), QString::fromLatin1(m_method))};
}

void appendRepeat(QByteArray &output, qint64 from, qint64 count)
{
    const qint64 start = output.size();
    output.resize(start + count);
    copyForward(output.data() + start, output.constData() + from, count);
}

void copyForward(char *target, const char *source, qint64 count)
{
    // What has been copied repeats the source, so each round may take twice as much.
    while (source < target && target - source < count) {
        const qint64 distance = target - source;
        std::memcpy(target, source, static_cast<std::size_t>(distance));
        target += distance;
        count -= distance;
    }
    std::memmove(target, source, static_cast<std::size_t>(count));
}

} // namespace shoebox::freearc
