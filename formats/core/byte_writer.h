#pragma once

#include <QByteArray>
#include <QByteArrayView>

#include <algorithm>

namespace shoebox {

/// Writes into a byte array from a position: over what is there, and on past its end.
class ByteWriter {
public:
    /// Appends.
    explicit ByteWriter(QByteArray &target)
        : ByteWriter(target, target.size())
    {
    }

    ByteWriter(QByteArray &target, qint64 position)
        : m_target(target)
        , m_position(position)
    {
    }

    ByteWriter &bytes(QByteArrayView data)
    {
        std::ranges::copy(data, claim(data.size()));
        return *this;
    }

    ByteWriter &repeat(qint64 count, quint8 value)
    {
        count = std::max<qint64>(count, 0);
        std::fill_n(claim(count), count, static_cast<char>(value));
        return *this;
    }

    /// Exactly `width` bytes: `data`, cut or padded.
    ByteWriter &padded(QByteArrayView data, qint64 width, quint8 padding)
    {
        return bytes(data.first(std::min<qint64>(data.size(), width))).repeat(width - data.size(), padding);
    }

    // These keep the low bits of the value.
    ByteWriter &u8(qint64 value) { return repeat(1, static_cast<quint8>(value)); }
    ByteWriter &u16le(qint64 value) { return u8(value).u8(value >> 8); }
    ByteWriter &u24le(qint64 value) { return u16le(value).u8(value >> 16); }
    ByteWriter &u32le(qint64 value) { return u16le(value).u16le(value >> 16); }
    ByteWriter &u16be(qint64 value) { return u8(value >> 8).u8(value); }
    ByteWriter &u32be(qint64 value) { return u16be(value >> 16).u16be(value); }

private:
    char *claim(qint64 count)
    {
        const qint64 start = m_position;
        m_position += count;
        if (m_position > m_target.size())
            m_target.append(m_position - m_target.size(), '\0');
        return m_target.data() + start;
    }

    QByteArray &m_target;
    qint64 m_position;
};

} // namespace shoebox
