#include "formats/amstrad/tape/tape_editor.h"

#include "formats/amstrad/tr.h"

namespace shoebox::amstrad {
namespace {

/// The firmware's buffer. It reads BASIC and text through it, so no new part is longer.
constexpr int usualPartSize = 2048;
constexpr int pauseAfterHeader = 10;
constexpr int pauseAfterData = 2500;

/// The header of the part at `offset` of a file, which `header` starts.
PartHeader headerOfPart(PartHeader header, qint64 offset, qint64 length, qint64 fileLength)
{
    // Text is loaded into a buffer, and written before its length is known.
    if (header.load.type != FileType::Ascii) {
        header.load.loadAddress = static_cast<quint16>(header.load.loadAddress + offset);
        header.fileLength = static_cast<int>(fileLength);
    }
    header.isFirst = offset == 0;
    header.isLast = offset + length == fileLength;
    header.length = static_cast<int>(length);
    return header;
}

/// The parts from `offset` on, the first with this number.
QByteArray partsFrom(const PartHeader &first, int number, const QByteArray &data, qint64 offset, Baud baud)
{
    QByteArray blocks;
    do {
        const QByteArray part = data.mid(offset, usualPartSize);
        PartHeader header = headerOfPart(first, offset, part.size(), data.size());
        header.number = number++;
        blocks += firmwareBlock(buildRecord(Sync::Header, header.bytes()), baud, pauseAfterHeader);
        blocks += firmwareBlock(buildRecord(Sync::Data, part), baud, pauseAfterData);
        offset += part.size();
    } while (offset < data.size());
    return blocks;
}

} // namespace

Status checkTapeLength(FileType type, qint64 length)
{
    const qint64 longest = type == FileType::Ascii ? 0xFF * usualPartSize : 0xFFFF;
    if (length <= longest)
        return {};
    return fail(ErrorKind::NoRoom,
                fill(Tr::tr("A file of this type holds at most %1 bytes on tape, and this one has "
                            "%n byte(s) more.",
                            nullptr, plural(length - longest)),
                     longest));
}

QByteArray fileBlocks(const QByteArray &name, const LoadInfo &load, const QByteArray &data, Baud baud)
{
    return partsFrom({.name = name, .load = load}, 1, data, 0, baud);
}

TapeEditor::TapeEditor(const Tape &tape)
    : m_tape(tape)
{
}

void TapeEditor::insertBefore(BlockIndex index, const QByteArray &blocks)
{
    m_inserted[index] += blocks;
}

void TapeEditor::remove(const TapeItem &item)
{
    for (BlockIndex index = item.first; index < item.end; ++index) {
        if (m_tape.blocks()[index].role() != BlockRole::Bracket)
            m_replaced[index] = {};
    }
}

void TapeEditor::exchange(const TapeItem &item, const QByteArray &blocks)
{
    for (BlockIndex index = item.first; index < item.end; ++index)
        m_replaced[index] = {};
    m_replaced[item.first] = blocks;
}

void TapeEditor::changeHeaders(const TapeItem &file, const std::function<void(PartHeader &)> &change)
{
    for (const TapePart &part : file.parts) {
        PartHeader header = part.header;
        change(header);
        writeHeader(part, header);
    }
}

void TapeEditor::rewrite(const TapeItem &file, const QByteArray &data)
{
    const std::vector<TzxBlock> &blocks = m_tape.blocks();
    qint64 offset = 0;
    for (const TapePart &part : file.parts) {
        const bool isLast = &part == &file.parts.back();
        const int room = isLast ? std::max(part.header.length, usualPartSize) : part.header.length;
        const QByteArray piece = data.mid(offset, room);
        if (data.size() != file.size) {
            PartHeader header = part.header;
            header.length = static_cast<int>(piece.size());
            header.isLast = offset + piece.size() == data.size();
            header.fileLength = header.fileLength == 0 && header.load.type == FileType::Ascii
                                    ? 0
                                    : static_cast<int>(data.size());
            writeHeader(part, header);
        }
        const TzxBlock &block = blocks[part.dataBlock];
        m_replaced[part.dataBlock] =
            block.withPayload(piece.size() == part.header.length ? patchedRecord(block.payload(), piece)
                                                                 : buildRecord(Sync::Data, piece));
        offset += piece.size();
        if (offset == data.size() && data.size() != file.size) {
            remove({part.dataBlock + 1, file.end});
            return;
        }
    }
    if (offset == data.size())
        return;

    const TapePart &last = file.parts.back();
    const Baud baud =
        blocks[last.dataBlock].baud() > static_cast<int>(Baud::Slow) * 3 / 2 ? Baud::Fast : Baud::Slow;
    insertBefore(file.end, partsFrom(file.header(), last.header.number + 1, data, offset, baud));
}

void TapeEditor::writeHeader(const TapePart &part, const PartHeader &header)
{
    const TzxBlock &block = m_tape.blocks()[part.headerBlock];
    m_replaced[part.headerBlock] = block.withPayload(patchedRecord(block.payload(), header.bytes()));
}

QByteArray TapeEditor::image() const
{
    QByteArray image = m_tape.image().left(tzxHeaderSize);
    for (BlockIndex index = 0; index <= m_tape.blocks().size(); ++index) {
        if (const auto inserted = m_inserted.find(index); inserted != m_inserted.end())
            image += inserted->second;
        if (const auto replaced = m_replaced.find(index); replaced != m_replaced.end())
            image += replaced->second;
        else if (index < m_tape.blocks().size())
            image += m_tape.blocks()[index].bytes;
    }
    return image.append(m_tape.rest());
}

} // namespace shoebox::amstrad
