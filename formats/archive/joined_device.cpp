#include "formats/archive/joined_device.h"

#include <numeric>

namespace shoebox::archive {

JoinedDevice::JoinedDevice(std::vector<Blob> parts)
    : m_parts(std::move(parts))
{
    QIODevice::open(ReadOnly | Unbuffered);
}

qint64 JoinedDevice::size() const
{
    return std::transform_reduce(m_parts.begin(), m_parts.end(), qint64{0}, std::plus(),
                                 std::mem_fn(&Blob::size));
}

qint64 JoinedDevice::readData(char *data, qint64 count)
{
    qint64 offset = pos();
    qint64 done = 0;
    for (const Blob &part : m_parts) {
        const qint64 skipped = std::min(offset, part.size());
        offset -= skipped;
        const auto piece = part.read(skipped, std::min(count - done, part.size() - skipped));
        if (!piece) {
            m_status = fail(piece.error());
            return -1;
        }
        std::ranges::copy(*piece, data + done);
        done += piece->size();
    }
    return done;
}

} // namespace shoebox::archive
