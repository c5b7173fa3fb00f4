#pragma once

#include <QtGlobal>

#include <algorithm>

// Both readers take their bytes from an Input or a ByteReader.

namespace shoebox::freearc {

/// Reads fields of up to 32 bits, from the lowest bit of each byte upwards.
template <class Bytes>
class BitReader {
public:
    explicit BitReader(Bytes &bytes)
        : m_bytes(bytes)
    {
    }

    quint32 peek(int count)
    {
        for (; m_count < count; m_count += 8)
            m_bits |= quint64{m_bytes.u8()} << m_count;
        return static_cast<quint32>(m_bits & ((quint64{1} << count) - 1));
    }

    quint32 read(int count)
    {
        const quint32 value = peek(count);
        m_bits >>= count;
        m_count -= count;
        return value;
    }

private:
    Bytes &m_bytes;
    quint64 m_bits = 0;
    int m_count = 0;
};

/// The range decoder of tor and grzip. A step is point(), then narrow() to the interval that holds it.
template <class Bytes>
class RangeDecoder {
public:
    explicit RangeDecoder(Bytes &bytes)
        : m_bytes(bytes)
    {
        for (int i = 0; i < 5; ++i)
            m_code = m_code << 8 | m_bytes.u8();
    }

    /// Below `total`, which is at most 2^24, even if the data is damaged.
    quint32 point(quint32 total)
    {
        m_range /= total;
        return std::min(m_code / m_range, total - 1);
    }

    void narrow(quint32 start, quint32 width)
    {
        m_code -= start * m_range;
        for (m_range *= width; m_range < 1U << 24; m_range <<= 8)
            m_code = m_code << 8 | m_bytes.u8();
    }

    /// A whole step between two intervals, of which 0 owns the first.
    bool bit(quint32 zeroWidth, quint32 total)
    {
        m_range /= total;
        const bool one = m_code >= zeroWidth * m_range;
        narrow(one ? zeroWidth : 0, one ? total - zeroWidth : zeroWidth);
        return one;
    }

private:
    Bytes &m_bytes;
    quint32 m_code = 0;
    quint32 m_range = 0xFFFFFFFF;
};

} // namespace shoebox::freearc
