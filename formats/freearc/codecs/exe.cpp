// exe: the x86 branch filter of 7-Zip and xz, which turns the targets of CALL and JMP into absolute
// addresses. FreeArc works in pieces, and leaves a last piece of exactly one instruction as it is; so the
// pieces here must be the same.

#include "formats/freearc/codecs/codecs.h"

#include <QtEndian>

namespace shoebox::freearc::exe {
namespace {

constexpr qint64 filterPiece = 256 * limits::KiB;
constexpr qint64 instructionSize = 5;
/// How far back a rejected opcode still matters.
constexpr qint64 reach = 3;

bool isExtreme(quint32 byte)
{
    return (byte & 0xFF) == 0x00 || (byte & 0xFF) == 0xFF;
}

class ExeDecoder final : public Decoder {
public:
    using Decoder::Decoder;

private:
    QByteArrayView step() override
    {
        m_start += m_visited;
        m_piece = m_piece.sliced(m_visited) + m_in.upTo(filterPiece - (m_piece.size() - m_visited));
        m_visited = m_piece.size() > instructionSize ? visit() : 0;
        if (m_piece.size() == filterPiece)
            return QByteArrayView(m_piece).first(m_visited);
        finish();
        return m_piece;
    }

    /// Gives the first position that has no whole instruction left.
    qint64 visit()
    {
        auto *const bytes = reinterpret_cast<quint8 *>(m_piece.data());
        const qint64 last = m_piece.size() - instructionSize;
        qint64 i = 0;
        while (i <= last)
            i += (bytes[i] & 0xFE) == 0xE8 && restore(bytes + i, m_start + i) ? instructionSize : 1;
        return i;
    }

    bool restore(quint8 *instruction, qint64 position)
    {
        const qint64 gap = position - m_rejected;
        const bool isShadowed = gap <= reach;
        if (!isExtreme(instruction[4]) || position - m_rejectedBefore <= reach ||
            (isShadowed && isExtreme(instruction[4 - gap]))) {
            m_rejectedBefore = std::exchange(m_rejected, position);
            return false;
        }
        const auto origin = static_cast<quint32>(position + instructionSize);
        quint32 target = qFromLittleEndian<quint32>(instruction + 1) - origin;
        // Once is enough: this turns the byte into the inverse of the stored one, which is not extreme.
        if (isShadowed && isExtreme(target >> (24 - 8 * gap)))
            target = (target ^ (0xFFFFFFFF >> (8 * gap))) - origin;
        qToLittleEndian<quint32>(target & 0x01000000 ? target | 0xFF000000 : target & 0x00FFFFFF,
                                 instruction + 1);
        return true;
    }

    QByteArray m_piece;
    qint64 m_start = 0;
    qint64 m_visited = 0;
    qint64 m_rejected = -instructionSize;
    qint64 m_rejectedBefore = -instructionSize;
};

} // namespace

Result<Codec> configure(const Method &)
{
    return codecOf<ExeDecoder>(2 * filterPiece);
}

} // namespace shoebox::freearc::exe
