#include "formats/commodore/archive/lynx_layout.h"
#include "formats/commodore/petscii.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore {
namespace {

QByteArray numberLine(qint64 number)
{
    return ' ' + QByteArray::number(number) + " \r";
}

qint64 lastByteOf(qint64 size)
{
    return size == 0 ? 0 : (size - 1) % blockPayload + 2;
}

qint64 sideSectorsOf(CbmType type, qint64 size)
{
    return type == CbmType::Rel ? sideSectorsFor(blocksFor(size)) : 0;
}

/// Builds the directory and the data, reusing every line and block that the plan leaves as it was.
class LynxWriter {
public:
    LynxWriter(const QByteArray &image, const LynxLayout &layout, const std::vector<CbmFile> &files)
        : m_image(image)
        , m_layout(layout)
        , m_files(files)
    {
    }

    QByteArray write(const Plan &plan)
    {
        for (const Planned &planned : plan)
            append(planned, &planned == &plan.back());
        const qint64 oldEnd = m_layout.members.empty() ? m_layout.header.blocks * blockPayload
                                                       : m_layout.members.back().extent.end;
        const QByteArray trailing = m_image.mid(oldEnd);

        // The last file is not padded, unless it was before or its padding holds something.
        const bool wasLast = !plan.empty() && !plan.back().newData &&
                             plan.back().origin == static_cast<EntryId>(m_files.size() - 1);
        const QByteArray padding = m_data.mid(m_dataEnd);
        if (!trailing.isEmpty())
            padToBlock();
        else if (!wasLast && padding.count('\0') == padding.size())
            m_data.truncate(m_dataEnd);
        return directory(std::ssize(plan)) + m_data + trailing;
    }

private:
    void padToBlock() { m_data.append(blocksFor(m_data.size()) * blockPayload - m_data.size(), '\0'); }

    void append(const Planned &planned, bool isLast)
    {
        const CbmFile &file = planned.file;
        const LynxMember old = planned.origin ? m_layout.members.at(indexOf(*planned.origin)) : LynxMember();
        const CbmFile was = planned.origin ? m_files.at(indexOf(*planned.origin)) : CbmFile();
        const QByteArray data = planned.newData ? file.data : old.data.in(m_image);

        if (planned.origin && was.name == file.name)
            m_lines += old.nameLine.in(m_image);
        else
            ByteWriter(m_lines).padded(file.name, cbmNameLength, shiftedSpace).u8('\r');

        const qint64 sideBytes = sideSectorsOf(file.type, data.size()) * blockPayload;
        const bool sameBlocks = planned.origin && old.data.start - old.extent.start == sideBytes &&
                                old.extent.size() == sideBytes + blocksFor(data.size()) * blockPayload;
        const bool sameSize = !planned.newData || old.lastByte == lastByteOf(data.size());
        const bool sameNumbers =
            sameBlocks && sameSize && was.type == file.type && was.recordSize == file.recordSize;
        if (sameNumbers && (old.lastByte || (isLast && old.data.end == m_image.size())))
            m_lines += old.numberLines.in(m_image);
        else
            m_lines += numberLines(file, data.size());

        padToBlock();
        m_data.append(std::exchange(m_gap, m_layout.dialect.gapAfter(data.size())), '\0');
        const qint64 start = m_data.size();
        m_data += sameBlocks ? old.extent.in(m_image) : sideSectors(file, sideBytes);
        ByteWriter(m_data, start + sideBytes).bytes(data);
        m_dataEnd = start + sideBytes + data.size();
    }

    QByteArray numberLines(const CbmFile &file, qint64 size) const
    {
        const bool counted = !m_layout.dialect.uncountedSideSectors;
        QByteArray lines = numberLine(blocksFor(size) + (counted ? sideSectorsOf(file.type, size) : 0));
        lines += typeLetter(file.type);
        lines += '\r';
        if (file.type == CbmType::Rel)
            lines += numberLine(file.recordSize);
        return lines + numberLine(lastByteOf(size));
    }

    /// Only number and record size: the rest depends on the disk that the file is dissolved to.
    static QByteArray sideSectors(const CbmFile &file, qint64 size)
    {
        QByteArray blocks;
        for (qint64 number = 0; blocks.size() < size; ++number)
            ByteWriter(blocks)
                .u8(number % sideSectorsPerGroup)
                .u8(file.recordSize)
                .repeat(blockPayload - 2, 0);
        return blocks;
    }

    QByteArray directoryText(qint64 blocks, qint64 count) const
    {
        const LynxHeader &header = m_layout.header;
        QByteArray text = m_image.left(header.end);
        if (count != header.count)
            text.replace(header.countDigits.start, header.countDigits.size(), QByteArray::number(count));
        if (blocks != header.blocks)
            text.replace(header.blocksDigits.start, header.blocksDigits.size(), QByteArray::number(blocks));
        return text + m_lines;
    }

    QByteArray directory(qint64 count) const
    {
        // A size that the image does not bear out is damage, and is not kept.
        const qint64 present = std::min(m_layout.header.blocks, blocksFor(m_image.size()));
        qint64 blocks = std::max(present, blocksFor(m_lines.size()));
        while (blocksFor(directoryText(blocks, count).size()) > blocks)
            ++blocks;
        const QByteArray text = directoryText(blocks, count);
        QByteArray bytes = m_image.left(present * blockPayload).leftJustified(blocks * blockPayload, '\0');
        const qint64 oldEnd = std::min<qint64>(m_layout.directoryEnd, bytes.size());
        ByteWriter(bytes, 0).bytes(text).repeat(oldEnd - text.size(), 0);
        return bytes;
    }

    const QByteArray &m_image;
    const LynxLayout &m_layout;
    const std::vector<CbmFile> &m_files;
    QByteArray m_lines;
    QByteArray m_data;
    /// Where the last file so far ends in m_data, without its padding.
    qint64 m_dataEnd = 0;
    /// What the dialect wants in front of the next file.
    qint64 m_gap = 0;
};

} // namespace

QByteArray writeLynx(const QByteArray &image, const LynxLayout &layout, const std::vector<CbmFile> &files,
                     const Plan &plan)
{
    return LynxWriter(image, layout, files).write(plan);
}

QByteArray blankLynx()
{
    // Emulators know an archive by this very program, and cbmconvert needs a signature of 24 characters.
    QByteArray bytes;
    ByteWriter writer(bytes);
    writer.u16le(0x0801).u16le(0x085B).u16le(10);
    constexpr quint8 poke = 0x97;
    constexpr quint8 peek = 0xC2;
    constexpr quint8 print = 0x99;
    constexpr quint8 goTo = 0x89;
    writer.u8(poke)
        .bytes("53280,0:")
        .u8(poke)
        .bytes("53281,0:")
        .u8(poke)
        .bytes("646,")
        .u8(peek)
        .bytes("(162):");
    writer.u8(print).bytes("\"\x93").repeat(8, 0x11).bytes("\":");
    writer.u8(print).bytes("\"     USE LYNX TO DISSOLVE THIS FILE\":").u8(goTo).bytes("10").repeat(3, 0);
    writer.bytes("\r 1  *LYNX ARCHIVE BY SHOEBOX\r").bytes(numberLine(0));
    return bytes.leftJustified(blockPayload, '\0');
}

} // namespace shoebox::commodore
