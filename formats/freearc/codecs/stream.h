#pragma once

#include "formats/core/blob.h"
#include "formats/core/limits.h"
#include "formats/core/progress.h"
#include "formats/freearc/codecs/allowance.h"

namespace shoebox::freearc {

/// How much a stream gives at a time, where it has the choice.
constexpr qint64 pieceSize = 128 * limits::KiB;

/// Bytes that are pulled piece by piece. The methods of a chain pull from each other, so a chain needs
/// neither threads nor buffers between its links, and stops as soon as nobody asks for more.
class Stream {
public:
    virtual ~Stream() = default;

    /// Valid until the next call; empty at the end.
    [[nodiscard]] virtual Result<QByteArrayView> next() = 0;
};

using StreamPtr = std::unique_ptr<Stream>;

[[nodiscard]] StreamPtr streamOf(Blob blob);

/// The reverse of a stream: hands data to a sink, piece by piece.
using Producer = std::function<Status(const Sink &)>;

/// What all decoders of one operation share.
struct Job {
    /// Decoders only look whether it is cancelled.
    Progress &progress;
    Allowance allowance;
    /// One of its threads has failed, so the others may as well give up.
    std::atomic<bool> isStopped = false;

    /// Fails once the job is cancelled or stopped.
    [[nodiscard]] Status proceed() const;
};

/// A cursor over a stream. As with ByteReader, reading on after the end or an error gives zeros and makes
/// ok() false for good.
class Input {
public:
    Input(StreamPtr source, const Job &job);

    [[nodiscard]] bool ok() const { return m_status.has_value(); }
    [[nodiscard]] const Status &status() const { return m_status; }
    [[nodiscard]] bool atEnd() { return m_next == m_end && !refill(); }
    /// Keeps the first error, which is the cause of all later ones.
    void setError(Error error);
    /// Lets u8() pass the end by a few bytes, as entropy decoders do that fill their registers ahead.
    void allowReadAhead() { m_spareZeros = 16; }

    quint8 u8() { return atEnd() ? pastEnd() : static_cast<quint8>(*m_next++); }
    quint32 u16le() { return little(2); }
    quint32 u24le() { return little(3); }
    quint32 u32le() { return little(4); }

    /// What is at hand without copying, up to `most` bytes. Empty only at the end.
    QByteArrayView available(qint64 most = pieceSize);
    /// As available(), of `owed` bytes that must follow; lowers that count.
    QByteArrayView partOf(qint64 &owed);
    /// Fewer only at the end. Memory grows with what arrives, not with what is asked for.
    QByteArray upTo(qint64 count);
    /// As upTo(), but fewer is an error.
    QByteArray bytes(qint64 count);

private:
    bool refill();
    quint8 pastEnd();
    void setEndedEarly();
    quint32 little(int width);

    StreamPtr m_source;
    const Job &m_job;
    const char *m_next = nullptr;
    const char *m_end = nullptr;
    int m_spareZeros = 0;
    Status m_status;
};

} // namespace shoebox::freearc
