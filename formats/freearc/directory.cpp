// A directory is stored column by column: first the solid blocks (count of items, method, distance back,
// stored size), then a table of folder paths, then the items (name, index of the folder path, size, time,
// folder flag, CRC), and an end tag.

#include "formats/freearc/directory.h"

#include "formats/core/path_tree.h"
#include "formats/freearc/codecs/bounds.h"
#include "formats/freearc/fields.h"

#include <QHash>

namespace shoebox::freearc {
namespace {

/// Of things that take at least a byte each of what is left.
Result<std::size_t> plausibleCount(qint64 count, const ByteReader &reader)
{
    SB_TRY(PathTree::acceptsCount(static_cast<quint64>(count)));
    if (count > reader.remaining())
        return senselessContent();
    return static_cast<std::size_t>(count);
}

Result<std::vector<SolidBlock>> readSolidBlocks(ByteReader &reader, qint64 position)
{
    SB_ASSIGN(const std::size_t count, plausibleCount(readNumber(reader), reader));
    std::vector<SolidBlock> blocks(count);
    for (SolidBlock &block : blocks) {
        SB_ASSIGN(block.itemCount, plausibleCount(readNumber(reader), reader));
    }
    for (SolidBlock &block : blocks)
        block.method = readString(reader);
    for (SolidBlock &block : blocks)
        block.position = position - readNumber(reader);
    for (SolidBlock &block : blocks)
        block.storedSize = readNumber(reader);
    return blocks;
}

Result<std::vector<Item>> readItems(ByteReader &reader, std::size_t count)
{
    SB_ASSIGN(const std::size_t folderCount, plausibleCount(readNumber(reader), reader));
    std::vector<QByteArray> folders(folderCount);
    for (QByteArray &folder : folders)
        folder = readString(reader);

    SB_TRY(plausibleCount(static_cast<qint64>(count), reader));
    std::vector<Item> items(count);
    for (Item &item : items)
        item.name = readString(reader);
    for (Item &item : items) {
        const qint64 folder = readNumber(reader);
        if (folder >= std::ssize(folders))
            return senselessContent();
        item.folder = folders[static_cast<std::size_t>(folder)];
    }
    for (Item &item : items)
        item.size = readNumber(reader);
    for (Item &item : items)
        item.time = reader.u32le();
    for (Item &item : items)
        item.isFolder = reader.u8() != 0;
    for (Item &item : items)
        item.crc = reader.u32le();
    if (!reader.ok())
        return senselessContent();
    return items;
}

} // namespace

Result<Directory> Directory::parse(QByteArrayView bytes, qint64 position)
{
    ByteReader reader(bytes);
    Directory directory;
    SB_ASSIGN(directory.blocks, readSolidBlocks(reader, position));
    std::size_t count = 0;
    for (const SolidBlock &block : directory.blocks)
        count += block.itemCount;
    SB_ASSIGN(directory.items, readItems(reader, count));
    if (readNumber(reader) == 0)
        directory.appendix = reader.rest().toByteArray();

    auto item = directory.items.begin();
    for (std::size_t i = 0; i < directory.blocks.size(); ++i) {
        SolidBlock &block = directory.blocks[i];
        for (std::size_t n = 0; n < block.itemCount; ++n, ++item) {
            item->block = i;
            item->offset = block.decodedSize;
            // Whoever joins directories refuses a sum that is too large; here it only must not overflow.
            block.decodedSize = std::min(block.decodedSize + item->size, bounds::content + 1);
        }
    }
    return directory;
}

QByteArray Directory::encoded(qint64 position) const
{
    QByteArray bytes;
    ByteWriter writer(bytes);
    writeNumber(writer, std::ssize(blocks));
    for (const SolidBlock &block : blocks)
        writeNumber(writer, static_cast<qint64>(block.itemCount));
    for (const SolidBlock &block : blocks)
        writeString(writer, block.method);
    for (const SolidBlock &block : blocks)
        writeNumber(writer, position - block.position);
    for (const SolidBlock &block : blocks)
        writeNumber(writer, block.storedSize);

    QByteArrayList folders;
    QHash<QByteArray, qint64> folderIndex;
    for (const Item &item : items) {
        if (!folderIndex.contains(item.folder)) {
            folderIndex.insert(item.folder, folders.size());
            folders.append(item.folder);
        }
    }
    writeNumber(writer, folders.size());
    for (const QByteArray &folder : folders)
        writeString(writer, folder);

    for (const Item &item : items)
        writeString(writer, item.name);
    for (const Item &item : items)
        writeNumber(writer, folderIndex.value(item.folder));
    for (const Item &item : items)
        writeNumber(writer, item.size);
    for (const Item &item : items)
        writer.u32le(item.time);
    for (const Item &item : items)
        writer.u8(item.isFolder ? 1 : 0);
    for (const Item &item : items)
        writer.u32le(item.crc);
    writeNumber(writer, 0);
    writer.bytes(appendix);
    return bytes;
}

void Directory::join(Directory later)
{
    for (Item &item : later.items)
        item.block += blocks.size();
    std::ranges::move(later.blocks, std::back_inserter(blocks));
    std::ranges::move(later.items, std::back_inserter(items));
    appendix = std::move(later.appendix);
}

} // namespace shoebox::freearc
