#include "formats/core/blob.h"

#include "formats/core/large_buffer.h"
#include "formats/core/limits.h"
#include "formats/core/text.h"

#include <QFileDevice>

#include <algorithm>
#include <mutex>

namespace shoebox {

struct Blob::SharedFile {
    std::unique_ptr<QFileDevice> device;
    std::mutex mutex;
};

Sink sinkTo(QIODevice &device)
{
    return [&device](QByteArrayView data) -> Status {
        // A disk that fills up first takes a part, and only then gives the reason.
        while (!data.isEmpty()) {
            const qint64 written = device.write(data.data(), data.size());
            if (written <= 0)
                return fail(fill(CoreText::tr("Writing failed: %1."), device.errorString()));
            data = data.sliced(written);
        }
        return {};
    };
}

Blob::Blob(QByteArray bytes)
    : m_bytes(std::move(bytes))
    , m_size(m_bytes.size())
{
}

Blob::Blob(std::unique_ptr<QFileDevice> file)
    : m_file(std::make_shared<SharedFile>())
    , m_size(file->size())
{
    m_file->device = std::move(file);
}

Result<QByteArray> Blob::read(qint64 offset, qint64 count) const
{
    if (offset < 0 || count < 0 || offset > m_size || count > m_size - offset)
        return fail(ErrorKind::Damaged, CoreText::tr("The data ends too early."));
    if (!m_file)
        return m_bytes.mid(m_offset + offset, count);

    QByteArray bytes = largeBuffer(count);
    const std::scoped_lock lock(m_file->mutex);
    QFileDevice &device = *m_file->device;
    const qint64 got = device.seek(m_offset + offset) ? device.read(bytes.data(), count) : -1;
    if (got < 0)
        return fail(fill(CoreText::tr("Reading failed: %1."), device.errorString()));
    if (got != count)
        return fail(ErrorKind::ChangedOnDisk, CoreText::tr("Another program has cut the file short."));
    return bytes;
}

Result<QByteArray> Blob::readAll() const
{
    if (m_size > limits::wholeImage) {
        return fail(ErrorKind::Unsupported, fill(CoreText::tr("It has %1; the limit for this is %2."),
                                                 sizeText(m_size), sizeText(limits::wholeImage)));
    }
    return read(0, m_size);
}

QByteArray Blob::head(qint64 count) const
{
    return read(0, std::min(count, m_size)).value_or(QByteArray());
}

Blob Blob::mid(qint64 offset, qint64 count) const
{
    offset = std::clamp<qint64>(offset, 0, m_size);
    Blob part = *this;
    part.m_offset += offset;
    part.m_size = std::clamp<qint64>(count, 0, m_size - offset);
    return part;
}

Status Blob::streamTo(const Sink &sink) const
{
    constexpr qint64 step = 256 * limits::KiB;
    for (qint64 offset = 0; offset < m_size; offset += step) {
        const qint64 count = std::min(step, m_size - offset);
        if (m_file) {
            SB_ASSIGN(const QByteArray piece, read(offset, count));
            SB_TRY(sink(piece));
        } else {
            SB_TRY(sink(QByteArrayView(m_bytes).sliced(m_offset + offset, count)));
        }
    }
    return {};
}

} // namespace shoebox
