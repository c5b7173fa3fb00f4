// delta: tables of numbers, stored as differences between rows. Each chunk is the size of its data, the
// size of one list, three lists of 32-bit numbers (the gap before each table, its shape, its rows) and the
// data. A shape's highest bit gives the width of a row; the bits below mark the columns that are not
// differenced, which are stored in front of the others.

#include "formats/core/byte_reader.h"
#include "formats/freearc/codecs/codecs.h"

#include <bit>

namespace shoebox::freearc::delta {
namespace {

void restoreTable(char *table, quint32 shape, int width, qint64 rows)
{
    const QByteArray stored(table, width * rows);
    const char *fixed = stored.constData();
    const char *differenced = fixed + (std::popcount(shape) - 1) * rows;
    for (qint64 row = 0; row < rows; ++row) {
        int carry = 0;
        for (int column = 0; column < width; ++column, ++table) {
            if (shape >> column & 1) {
                *table = *fixed++;
                carry = 0;
            } else {
                carry +=
                    static_cast<quint8>(*differenced++) + (row > 0 ? static_cast<quint8>(table[-width]) : 0);
                *table = static_cast<char>(carry);
                carry >>= 8;
            }
        }
    }
}

class DeltaDecoder final : public Decoder {
public:
    using Decoder::Decoder;

private:
    QByteArrayView step() override
    {
        if (m_in.atEnd())
            return finish();
        const qint64 size = m_in.u32le();
        const qint64 listSize = m_in.u32le();
        if (listSize % 4 != 0)
            return reject();
        if (!allows(size + 3 * listSize, bounds::chunk))
            return {};
        const QByteArray lists = m_in.bytes(3 * listSize);
        m_data.clear();
        m_data = m_in.bytes(size);

        ByteReader gaps(lists);
        ByteReader shapes(lists, listSize);
        ByteReader rowCounts(lists, 2 * listSize);
        qint64 position = 0;
        while (!rowCounts.atEnd()) {
            position += gaps.u32le();
            const quint32 shape = shapes.u32le();
            const qint64 rows = rowCounts.u32le();
            const int width = static_cast<int>(std::bit_width(shape)) - 1;
            if (width < 1 || position + width * rows > m_data.size()) {
                reject();
                m_data.truncate(position);
                break;
            }
            restoreTable(m_data.data() + position, shape, width, rows);
            position += width * rows;
        }
        return m_data;
    }

    QByteArray m_data;
};

} // namespace

Result<Codec> configure(const Method &method)
{
    const qint64 chunkSize = method.size({"", "b"}, 8 * limits::MiB);
    SB_TRY(bounds::check(method.name, chunkSize, bounds::chunk));
    return codecOf<DeltaDecoder>(chunkSize);
}

} // namespace shoebox::freearc::delta
