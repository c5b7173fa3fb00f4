// tor (Tornado): LZ77 with one of four coders: whole bytes, bits, adaptive Huffman, or a range coder. The
// header is the coder, the shortest match and the window size. Lengths that no match has close the stream
// or announce a table whose rows are stored as differences. Matches see tables in their stored form, so
// tables are restored in a copy of the output.

#include "formats/freearc/codecs/codecs.h"
#include "formats/freearc/codecs/history.h"
#include "formats/freearc/codecs/tor_coders.h"

#include <array>

namespace shoebox::freearc::tor {
namespace {

/// The part of a table that is yet to be restored.
struct Table {
    qint64 position = 0;
    qint64 end = 0;
    quint32 width = 0;
    quint32 column = 0;
    int carry = 0;
    std::array<quint8, widestRow> above{};

    void restore(QByteArray &piece, qint64 pieceStart)
    {
        char *const bytes = piece.data();
        for (const qint64 stop = std::min(end, pieceStart + piece.size()); position < stop; ++position) {
            char &byte = bytes[position - pieceStart];
            const int sum = static_cast<quint8>(byte) + above[column] + carry;
            above[column] = static_cast<quint8>(sum);
            byte = static_cast<char>(sum);
            column = column + 1 < width ? column + 1 : 0;
            carry = column > 0 ? sum >> 8 : 0;
        }
    }
};

class TorDecoder final : public Decoder {
public:
    using Decoder::Decoder;

private:
    void begin() override
    {
        const quint8 coder = m_in.u8();
        const quint32 shortest = m_in.u8();
        const qint64 window = m_in.u32le();
        m_history.setWindow(window);
        m_in.allowReadAhead();
        m_coder = makeCoder(coder, m_in, shortest);
        if (!m_coder)
            reject();
        allows(window, bounds::window);
    }

    QByteArrayView step() override
    {
        m_history.beginPiece();
        while (m_history.room() > 0 && m_in.ok()) {
            const Token token = m_coder->read();
            if (token.literal) {
                m_history.put(*token.literal);
            } else if (token.length < special && m_history.reaches(token.distance)) {
                m_history.copy(token.distance, token.length);
            } else if (token.length == special && token.distance == special) {
                finish();
                break;
            } else if (!addTable(token)) {
                reject();
            }
        }
        return m_tables.empty() ? m_history.piece() : withTablesRestored();
    }

    bool addTable(const Token &token)
    {
        // Tables that lie over each other would each cost a pass over the output.
        constexpr std::size_t mostOverlapping = 8;
        const quint32 width = token.length - special;
        const qint64 start = m_history.size();
        if (width < 1 || width > widestRow || token.distance == 0 ||
            (m_tables.size() >= mostOverlapping && m_tables[m_tables.size() - mostOverlapping].end > start)) {
            return false;
        }
        m_tables.push_back({start, start + qint64{width} * token.distance, width});
        return true;
    }

    QByteArrayView withTablesRestored()
    {
        m_restored = m_history.piece().toByteArray();
        for (Table &table : m_tables)
            table.restore(m_restored, m_history.size() - m_restored.size());
        std::erase_if(m_tables, [](const Table &table) { return table.position == table.end; });
        return m_restored;
    }

    std::unique_ptr<Coder> m_coder;
    History m_history;
    std::vector<Table> m_tables;
    QByteArray m_restored;
};

} // namespace

Result<Codec> configure(const Method &method)
{
    const qint64 window = method.size({"", "b"}, 16 * limits::MiB);
    SB_TRY(bounds::check(method.name, window, bounds::window));
    return codecOf<TorDecoder>(window);
}

} // namespace shoebox::freearc::tor
