#include "formats/core/spool.h"

#include "formats/core/byte_writer.h"
#include "formats/core/text.h"

#include <QTemporaryFile>

namespace shoebox {

Spool::Spool(qint64 memoryLimit)
    : m_memoryLimit(memoryLimit)
{
    QIODevice::open(ReadWrite | Unbuffered);
}

Spool::~Spool() = default;

qint64 Spool::size() const
{
    return m_file ? m_file->size() : m_bytes.size();
}

Result<Blob> Spool::finish()
{
    if (!m_file)
        return Blob(std::move(m_bytes));
    if (!m_file->flush())
        return fail(fill(CoreText::tr("Writing a temporary file failed: %1."), m_file->errorString()));
    return Blob(std::move(m_file));
}

qint64 Spool::readData(char *data, qint64 count)
{
    if (m_file)
        return m_file->seek(pos()) ? m_file->read(data, count) : -1;
    const QByteArray piece = m_bytes.mid(pos(), count);
    std::ranges::copy(piece, data);
    return piece.size();
}

qint64 Spool::writeData(const char *data, qint64 count)
{
    if (!m_file && pos() + count <= m_memoryLimit) {
        if (pos() == m_bytes.size())
            m_bytes.append(data, count);
        else
            ByteWriter(m_bytes, pos()).bytes({data, count});
        return count;
    }
    if (!m_file && !moveToFile())
        return -1;
    if (!m_file->seek(pos()) || m_file->write(data, count) != count) {
        setErrorString(m_file->errorString());
        return -1;
    }
    return count;
}

bool Spool::moveToFile()
{
    auto file = std::make_unique<QTemporaryFile>();
    if (!file->open() || file->write(m_bytes) != m_bytes.size()) {
        setErrorString(file->errorString());
        return false;
    }
    m_file = std::move(file);
    m_bytes.clear();
    return true;
}

} // namespace shoebox
