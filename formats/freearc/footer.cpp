#include "formats/freearc/footer.h"

#include "formats/core/path_tree.h"
#include "formats/freearc/fields.h"

namespace shoebox::freearc {
namespace {

/// Early versions kept the comment as a count and 32-bit code points.
QByteArray readOldComment(ByteReader &reader)
{
    ByteReader points(reader.bytes(4 * readNumber(reader)));
    std::u32string text;
    while (!points.atEnd())
        text += static_cast<char32_t>(points.u32le());
    return QString::fromStdU32String(text).toUtf8();
}

} // namespace

Result<Footer> Footer::parse(QByteArrayView bytes, qint64 position)
{
    ByteReader reader(bytes);
    Footer footer;
    const qint64 count = readNumber(reader);
    SB_TRY(PathTree::acceptsCount(static_cast<quint64>(count)));
    bool inOrder = true;
    for (qint64 i = 0; i < count && reader.ok(); ++i) {
        const ControlBlock block{static_cast<BlockType>(readNumber(reader)),
                                 readString(reader),
                                 position - readNumber(reader),
                                 readNumber(reader),
                                 readNumber(reader),
                                 reader.u32le()};
        inOrder =
            inOrder && block.end() <= position && (i == 0 || block.position > footer.blocks.back().end());
        footer.blocks.push_back(block);
    }
    footer.locked = reader.u8() != 0;
    footer.comment = readOldComment(reader);
    // The fields from here on came one by one with later versions.
    if (!reader.atEnd())
        footer.recoverySetting = readString(reader);
    if (const qint64 size = reader.atEnd() ? 0 : readNumber(reader); size > 0)
        footer.comment = reader.bytes(size).toByteArray();
    if (!reader.ok() || !inOrder)
        return senselessContent();
    return footer;
}

QByteArray Footer::encoded(qint64 position) const
{
    QByteArray bytes;
    ByteWriter writer(bytes);
    writeNumber(writer, std::ssize(blocks));
    for (const ControlBlock &block : blocks) {
        writeNumber(writer, static_cast<qint64>(block.type));
        writeString(writer, block.method);
        for (const qint64 number : {position - block.position, block.decodedSize, block.storedSize})
            writeNumber(writer, number);
        writer.u32le(block.crc);
    }
    writer.u8(locked ? 1 : 0);
    writeNumber(writer, 0);
    writeString(writer, recoverySetting);
    writeNumber(writer, comment.size());
    writer.bytes(comment);
    return bytes;
}

} // namespace shoebox::freearc
