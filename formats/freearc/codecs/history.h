#pragma once

#include "formats/freearc/codecs/decoder.h"

namespace shoebox::freearc {

/// The output of an LZ77 decoder: a ring that grows with the data up to the size of the window, and is
/// filled and handed out one piece at a time.
class History {
public:
    void setWindow(qint64 window) { m_capacity = (window / pieceSize + 2) * pieceSize; }

    /// Goes on with a copy that the previous piece had no room for.
    void beginPiece();
    [[nodiscard]] QByteArrayView piece() const { return {m_data + m_start, m_position - m_start}; }
    [[nodiscard]] qint64 room() const { return m_limit - m_position; }
    /// Of all output so far.
    [[nodiscard]] qint64 size() const { return m_wrapped + m_position; }
    [[nodiscard]] bool reaches(qint64 distance) const
    {
        return distance > 0 && distance <= std::min(size(), m_capacity);
    }
    [[nodiscard]] quint8 back(qint64 distance) const { return static_cast<quint8>(m_data[behind(distance)]); }

    // These need room.
    void put(quint8 byte) { m_data[m_position++] = static_cast<char>(byte); }
    void append(QByteArrayView bytes);

    /// Of any length, from a distance that the history reaches.
    void copy(qint64 distance, qint64 length);

private:
    [[nodiscard]] qint64 behind(qint64 distance) const
    {
        return m_position - distance + (distance > m_position ? m_capacity : 0);
    }

    QByteArray m_ring;
    char *m_data = nullptr;
    qint64 m_capacity = 0;
    qint64 m_wrapped = 0;
    qint64 m_start = 0;
    qint64 m_position = 0;
    qint64 m_limit = 0;
    qint64 m_owedDistance = 0;
    qint64 m_owedLength = 0;
};

} // namespace shoebox::freearc
