#include "formats/archive/seven_zip_blocks.h"
#include "formats/archive/streams.h"
#include "formats/core/byte_writer.h"

namespace shoebox::archive {
namespace {

/// The pieces of a header, in the order that HeaderParser reads them.
class HeaderComposer {
public:
    [[nodiscard]] const QByteArray &bytes() const { return m_bytes; }

    void tag(Tag value) { m_out.u8(static_cast<quint8>(value)); }

    /// `offset` is that of the first block, counted from the end of the start header.
    void blocks(const std::vector<SolidBlock> &all, qint64 offset)
    {
        std::vector<qint64> packSizes;
        std::vector<std::optional<quint32>> sums;
        for (const SolidBlock &block : all) {
            packSizes.insert(packSizes.end(), block.packSizes.begin(), block.packSizes.end());
            sums.push_back(block.crc);
        }
        tag(Tag::PackInfo);
        number(offset);
        number(std::ssize(packSizes));
        tag(Tag::Size);
        numbers(packSizes);
        tag(Tag::End);

        tag(Tag::UnpackInfo);
        tag(Tag::Blocks);
        number(std::ssize(all));
        m_out.u8(0);
        for (const SolidBlock &block : all)
            m_out.bytes(block.definition);
        tag(Tag::CoderSizes);
        for (const SolidBlock &block : all)
            numbers(block.coderSizes);
        crcs(sums);
        tag(Tag::End);
    }

    void substreams(const std::vector<SolidBlock> &all)
    {
        std::vector<qint64> sizes;
        std::vector<std::optional<quint32>> sums;
        tag(Tag::SubStreams);
        tag(Tag::StreamCounts);
        for (const SolidBlock &block : all) {
            number(std::ssize(block.streams));
            for (const Substream &stream : block.streams) {
                if (&stream != &block.streams.back())
                    sizes.push_back(stream.size);
                if (block.streams.size() > 1 || !block.crc)
                    sums.push_back(stream.crc);
            }
        }
        if (!sizes.empty())
            tag(Tag::Size);
        numbers(sizes);
        crcs(sums);
        tag(Tag::End);
    }

    void files(const std::vector<SevenZipItem> &items)
    {
        std::vector<bool> lacksStream;
        std::vector<bool> isEmptyFile;
        QByteArray names(1, '\0');
        for (const SevenZipItem &item : items) {
            lacksStream.push_back(!item.place);
            if (!item.place)
                isEmptyFile.push_back(!item.isFolder);
            names += item.name + QByteArray(2, '\0');
        }
        tag(Tag::Files);
        number(std::ssize(items));
        if (!isEmptyFile.empty()) {
            list(Tag::EmptyStream, packedBits(lacksStream));
            list(Tag::EmptyFile, packedBits(isEmptyFile));
        }
        list(Tag::Name, names);
        for (const NumberList &kind : numberLists)
            numberList(kind, items);
        tag(Tag::End);
    }

private:
    void number(qint64 value)
    {
        int length = 0;
        while (length < 8 && value >> (7 * (length + 1)) != 0)
            ++length;
        m_out.u8(0xFF00 >> length | (length < 8 ? value >> (8 * length) : 0));
        for (int i = 0; i < length; ++i)
            m_out.u8(value >> (8 * i));
    }

    void numbers(const std::vector<qint64> &values)
    {
        for (const qint64 value : values)
            number(value);
    }

    static QByteArray packedBits(const std::vector<bool> &bits)
    {
        QByteArray packed((std::ssize(bits) + 7) / 8, '\0');
        for (std::size_t i = 0; i < bits.size(); ++i) {
            char &byte = packed[static_cast<qsizetype>(i / 8)];
            byte = static_cast<char>(byte | (bits[i] ? 0x80 >> i % 8 : 0));
        }
        return packed;
    }

    static QByteArray definedBits(const std::vector<bool> &defined)
    {
        return std::ranges::count(defined, false) == 0 ? QByteArray("\1") : '\0' + packedBits(defined);
    }

    void crcs(const std::vector<std::optional<quint32>> &sums)
    {
        std::vector<bool> defined;
        QByteArray values;
        for (const std::optional<quint32> &sum : sums) {
            defined.push_back(sum.has_value());
            if (sum)
                ByteWriter(values).u32le(*sum);
        }
        if (!values.isEmpty()) {
            tag(Tag::Crc);
            m_out.bytes(definedBits(defined)).bytes(values);
        }
    }

    void numberList(const NumberList &kind, const std::vector<SevenZipItem> &items)
    {
        std::vector<bool> defined;
        QByteArray values;
        for (const SevenZipItem &item : items) {
            const std::optional<quint64> &value = item.*kind.field;
            defined.push_back(value.has_value());
            if (value)
                ByteWriter(values).u32le(static_cast<quint32>(*value));
            if (value && kind.isWide)
                ByteWriter(values).u32le(static_cast<quint32>(*value >> 32));
        }
        if (!values.isEmpty())
            list(kind.tag, definedBits(defined) + '\0' + values);
    }

    void list(Tag kind, const QByteArray &content)
    {
        tag(kind);
        number(content.size());
        m_out.bytes(content);
    }

    QByteArray m_bytes;
    ByteWriter m_out{m_bytes};
};

QByteArray plainHeader(const SevenZipHeader &header)
{
    if (header.items.empty())
        return {};
    HeaderComposer composer;
    composer.tag(Tag::Header);
    if (!header.blocks.empty()) {
        composer.tag(Tag::MainStreams);
        composer.blocks(header.blocks, 0);
        composer.substreams(header.blocks);
        composer.tag(Tag::End);
    }
    composer.files(header.items);
    composer.tag(Tag::End);
    return composer.bytes();
}

QByteArray startHeader(qint64 offset, const QByteArray &header)
{
    constexpr int majorVersion = 0;
    constexpr int minorVersion = 4;
    QByteArray pointer;
    ByteWriter(pointer)
        .u32le(offset)
        .u32le(offset >> 32)
        .u32le(header.size())
        .u32le(0)
        .u32le(crc32Of(header));
    QByteArray bytes;
    ByteWriter(bytes)
        .bytes(sevenZipMagic)
        .u8(majorVersion)
        .u8(minorVersion)
        .u32le(crc32Of(pointer))
        .bytes(pointer);
    return bytes;
}

} // namespace

Result<SevenZipFrame> frameFor(const SevenZipHeader &header, Progress &progress)
{
    qint64 offset = 0;
    for (const SolidBlock &block : header.blocks)
        offset += block.packedSize();
    const QByteArray plain = plainHeader(header);
    if (constexpr qint64 worthPacking = 512; plain.size() < worthPacking)
        return SevenZipFrame{startHeader(offset, plain), plain};

    progress.expect(plain.size());
    SB_ASSIGN(PackedBlock packed, packBlock(plain, progress));
    packed.block.crc = crc32Of(plain);
    HeaderComposer pointer;
    pointer.tag(Tag::EncodedHeader);
    pointer.blocks({packed.block}, offset);
    pointer.tag(Tag::End);
    SB_ASSIGN(const QByteArray bytes, packed.packed.readAll());
    return SevenZipFrame{startHeader(offset + bytes.size(), pointer.bytes()), bytes + pointer.bytes()};
}

SevenZipFrame frameAround(const SolidBlock &block)
{
    SolidBlock whole{.definition = block.definition,
                     .coderSizes = block.coderSizes,
                     .packSizes = block.packSizes,
                     .streams = {{block.size}}};
    const SevenZipItem file{.name = QByteArray("x\0", 2), .place = StreamPlace{}};
    const QByteArray header = plainHeader({{std::move(whole)}, {file}});
    return {startHeader(block.packedSize(), header), header};
}

SolidBlock simpleBlock(const Coder &coder, qint64 size, qint64 packedSize)
{
    constexpr quint8 oneByteIdWithProperties = 0x21;
    Q_ASSERT(static_cast<quint64>(coder.id) <= 0xFF);
    SolidBlock block{.coders = {coder}, .coderSizes = {size}, .packSizes = {packedSize}, .size = size};
    ByteWriter definition(block.definition);
    definition.u8(1).u8(oneByteIdWithProperties).u8(static_cast<quint8>(coder.id));
    definition.u8(coder.properties.size()).bytes(coder.properties);
    return block;
}

} // namespace shoebox::archive
