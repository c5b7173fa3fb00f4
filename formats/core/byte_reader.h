#pragma once

#include <QByteArray>
#include <QByteArrayView>

namespace shoebox {

/// The bounds-checked cursor that parsers read through. A read past the end gives zero or an empty view
/// and makes ok() false for good, so a parser reads a whole record and then asks once.
class ByteReader {
public:
    explicit ByteReader(QByteArrayView bytes, qint64 position = 0)
        : m_bytes(bytes)
    {
        seek(position);
    }

    [[nodiscard]] bool ok() const { return m_ok; }
    [[nodiscard]] bool atEnd() const { return remaining() == 0; }
    [[nodiscard]] qint64 position() const { return m_position; }
    [[nodiscard]] qint64 remaining() const { return m_bytes.size() - m_position; }
    [[nodiscard]] QByteArrayView rest() const { return m_bytes.sliced(m_position); }

    ByteReader &seek(qint64 position)
    {
        if (position < 0 || position > m_bytes.size())
            overrun();
        else
            m_position = position;
        return *this;
    }

    ByteReader &skip(qint64 count)
    {
        bytes(count);
        return *this;
    }

    QByteArrayView bytes(qint64 count)
    {
        if (count < 0 || count > remaining()) {
            overrun();
            return {};
        }
        m_position += count;
        return m_bytes.sliced(m_position - count, count);
    }

    /// The bytes before the next `end`, which is consumed too.
    QByteArrayView until(char end)
    {
        const QByteArrayView found = bytes(rest().indexOf(end));
        skip(1);
        return found;
    }

    /// Consumes `magic` if it comes next.
    bool accept(QByteArrayView magic)
    {
        if (!rest().startsWith(magic))
            return false;
        m_position += magic.size();
        return true;
    }

    quint8 u8() { return static_cast<quint8>(little(1)); }
    quint16 u16le() { return static_cast<quint16>(little(2)); }
    quint32 u24le() { return static_cast<quint32>(little(3)); }
    quint32 u32le() { return static_cast<quint32>(little(4)); }
    quint64 u64le() { return little(8); }
    quint16 u16be() { return static_cast<quint16>(big(2)); }
    quint32 u32be() { return static_cast<quint32>(big(4)); }

private:
    void overrun()
    {
        m_ok = false;
        m_position = m_bytes.size();
    }

    quint64 little(int width)
    {
        quint64 value = 0;
        int shift = 0;
        for (const char byte : bytes(width)) {
            value |= quint64{static_cast<quint8>(byte)} << shift;
            shift += 8;
        }
        return value;
    }

    quint64 big(int width)
    {
        quint64 value = 0;
        for (const char byte : bytes(width))
            value = value << 8 | static_cast<quint8>(byte);
        return value;
    }

    QByteArrayView m_bytes;
    qint64 m_position = 0;
    bool m_ok = true;
};

/// One byte, or 0 outside `bytes`. For records whose size is already known.
[[nodiscard]] inline quint8 byteAt(QByteArrayView bytes, qint64 offset)
{
    return offset >= 0 && offset < bytes.size() ? static_cast<quint8>(bytes[offset]) : 0;
}

/// `bytes` without the run of `padding` bytes at its end.
[[nodiscard]] inline QByteArrayView withoutPadding(QByteArrayView bytes, QByteArrayView padding)
{
    while (!bytes.isEmpty() && padding.contains(bytes.back()))
        bytes.chop(1);
    return bytes;
}

} // namespace shoebox
