// rep: long repeats. The window size is followed by records, each after its size, until a size of 0. A
// record holds a count n, n match lengths, n distances, n + 1 lengths of literal runs, and the runs, which
// alternate with the matches in the output. All numbers have 32 bits.

#include "formats/core/byte_reader.h"
#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/history.h"

namespace shoebox::freearc::rep {
namespace {

class RepDecoder final : public Decoder {
public:
    using Decoder::Decoder;

private:
    enum Column { Lengths, Distances, Runs };

    void begin() override
    {
        if (const qint64 window = m_in.u32le(); allows(window, bounds::window))
            m_history.setWindow(window);
    }

    QByteArrayView step() override
    {
        m_history.beginPiece();
        while (m_history.room() > 0 && m_in.ok()) {
            if (m_literals > 0) {
                copyLiterals();
            } else if (m_match < m_matches) {
                copyMatch();
            } else if (!readRecord()) {
                finish();
                break;
            }
        }
        return m_history.piece();
    }

    bool readRecord()
    {
        const qint64 size = m_in.u32le();
        if (size == 0)
            return false;
        m_matches = m_in.u32le();
        m_match = 0;
        const qint64 tableSize = 4 * (3 * m_matches + 1);
        if (4 + tableSize > size)
            reject();
        if (!allows(tableSize, bounds::chunk))
            return false;
        m_table = m_in.bytes(tableSize);
        if (!m_in.ok())
            return false;

        qint64 literals = 0;
        for (qint64 row = 0; row <= m_matches; ++row)
            literals += cell(Runs, row);
        if (4 + tableSize + literals != size)
            reject();
        m_literals = cell(Runs, 0);
        return true;
    }

    void copyLiterals()
    {
        qint64 wanted = std::min(m_literals, m_history.room());
        const QByteArrayView part = m_in.partOf(wanted);
        m_history.append(part);
        m_literals -= part.size();
    }

    void copyMatch()
    {
        if (const qint64 distance = cell(Distances, m_match); m_history.reaches(distance))
            m_history.copy(distance, cell(Lengths, m_match));
        else
            reject();
        m_literals = cell(Runs, ++m_match);
    }

    [[nodiscard]] qint64 cell(Column column, qint64 row) const
    {
        return ByteReader(m_table, 4 * (column * m_matches + row)).u32le();
    }

    History m_history;
    QByteArray m_table;
    qint64 m_matches = 0;
    qint64 m_match = 0;
    qint64 m_literals = 0;
};

} // namespace

Result<Codec> configure(const Method &method)
{
    const qint64 window = method.size({"", "b"}, 64 * limits::MiB);
    SB_TRY(bounds::check(method.name, window, bounds::window));
    return codecOf<RepDecoder>(window);
}

} // namespace shoebox::freearc::rep
