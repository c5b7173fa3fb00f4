#include "formats/freearc/codecs/history.h"

namespace shoebox::freearc {

void History::beginPiece()
{
    if (m_position == m_capacity)
        m_wrapped += std::exchange(m_position, 0);
    m_start = m_position;
    m_limit = std::min(m_position + pieceSize, m_capacity);
    if (m_limit > m_ring.size()) {
        const qint64 grown = std::min(2 * m_limit, m_capacity);
        m_ring.reserve(grown);
        m_ring.resize(grown);
        m_data = m_ring.data();
    }
    copy(m_owedDistance, m_owedLength);
}

void History::append(QByteArrayView bytes)
{
    std::ranges::copy(bytes, m_data + m_position);
    m_position += bytes.size();
}

void History::copy(qint64 distance, qint64 length)
{
    while (length > 0 && room() > 0) {
        const qint64 from = behind(distance);
        const qint64 count = std::min({length, room(), m_capacity - from});
        copyForward(m_data + m_position, m_data + from, count);
        m_position += count;
        length -= count;
    }
    m_owedDistance = distance;
    m_owedLength = length;
}

} // namespace shoebox::freearc
