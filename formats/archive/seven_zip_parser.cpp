#include "formats/archive/seven_zip_blocks.h"
#include "formats/archive/streams.h"
#include "formats/archive/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/path_tree.h"

#include <map>
#include <set>

namespace shoebox::archive {
namespace {

constexpr std::size_t coderLimit = 32;
/// Of all coders together. BCJ2, the widest method in use, has seven in a block.
constexpr std::size_t inputLimit = 7 * limits::entries;
/// Low enough that a million of them add up without overflow.
constexpr quint64 largestSevenZipSize = quint64{1} << 42;

Error senselessHeader()
{
    return {ErrorKind::Damaged, Tr::tr("The list of its members is damaged.")};
}

/// After any fault all numbers read as zero, so every loop ends, and outcome() is asked once.
class HeaderParser {
public:
    explicit HeaderParser(QByteArrayView bytes)
        : m_in(bytes)
    {
    }

    [[nodiscard]] Status outcome() const
    {
        SB_TRY(m_count);
        return m_in.ok() ? Status() : fail(senselessHeader());
    }

    bool accept(Tag tag)
    {
        const auto byte = static_cast<char>(tag);
        return m_in.accept({&byte, 1});
    }

    void expect(Tag tag) { require(accept(tag)); }

    std::vector<SolidBlock> blocks()
    {
        qint64 offset = startHeaderSize;
        std::vector<qint64> packSizes;
        if (accept(Tag::PackInfo)) {
            offset += size();
            packSizes.resize(count());
            expect(Tag::Size);
            std::ranges::generate(packSizes, [this] { return size(); });
            crcs(packSizes.size());
            expect(Tag::End);
        }
        std::vector<SolidBlock> all = accept(Tag::UnpackInfo) ? unpackInfo() : std::vector<SolidBlock>();
        std::size_t next = 0;
        for (SolidBlock &block : all) {
            block.offset = offset;
            for (qint64 &packSize : block.packSizes)
                packSize = require(next < packSizes.size()) ? packSizes[next++] : 0;
            offset += block.packedSize();
            block.streams = {{block.size, block.crc}};
        }
        require(next == packSizes.size());
        if (accept(Tag::SubStreams))
            substreams(all);
        expect(Tag::End);
        return all;
    }

    void files(SevenZipHeader &header)
    {
        std::vector<SevenZipItem> &items = header.items;
        items.resize(count());
        std::vector<bool> lacksStream(items.size());
        std::vector<bool> isEmptyFile;
        std::set<quint8> seen;
        while (const quint8 tag = m_in.u8()) {
            // A list of two bytes may cost a pass over all items.
            if (!require(seen.insert(tag).second || Tag{tag} == Tag::Padding))
                break;
            HeaderParser list(m_in.bytes(size()));
            if (Tag{tag} == Tag::EmptyStream)
                lacksStream = list.bits(items.size());
            else if (Tag{tag} == Tag::EmptyFile)
                isEmptyFile = list.bits(static_cast<std::size_t>(std::ranges::count(lacksStream, true)));
            else
                header.hasUnknownParts |= !list.itemProperty(Tag{tag}, items);
            require(list.m_in.ok());
        }

        std::vector<StreamPlace> places;
        for (std::size_t block = 0; block < header.blocks.size(); ++block) {
            for (std::size_t stream = 0; stream < header.blocks[block].streams.size(); ++stream)
                places.push_back({block, stream});
        }
        std::size_t withStream = 0;
        for (std::size_t i = 0; i < items.size(); ++i) {
            if (const std::size_t without = i - withStream; lacksStream[i])
                items[i].isFolder = without >= isEmptyFile.size() || !isEmptyFile[without];
            else if (require(withStream < places.size()))
                items[i].place = places[withStream++];
        }
        require(withStream == places.size());
    }

private:
    bool require(bool condition)
    {
        if (!condition)
            m_in.seek(-1);
        return condition;
    }

    /// Each leading one of the first byte announces one more byte.
    quint64 number()
    {
        const quint8 first = m_in.u8();
        quint64 value = 0;
        int length = 0;
        for (; length < 8 && (first & (0x80 >> length)) != 0; ++length)
            value |= quint64{m_in.u8()} << (8 * length);
        return length == 8 ? value : value | quint64{first & (0x7FU >> length)} << (8 * length);
    }

    qint64 size()
    {
        const quint64 value = number();
        return require(value <= largestSevenZipSize) ? static_cast<qint64>(value) : 0;
    }

    /// Of things that each take at least a bit of what is left.
    std::size_t count()
    {
        const quint64 value = number();
        if (m_count)
            m_count = PathTree::acceptsCount(value);
        return require(m_count && value / 8 <= static_cast<quint64>(m_in.remaining())) ? value : 0;
    }

    /// A count or a position of coders, or of their inputs.
    std::size_t coderNumber()
    {
        const quint64 value = number();
        return require(value <= coderLimit) ? value : 0;
    }

    std::vector<bool> bits(std::size_t howMany)
    {
        const QByteArrayView bytes = m_in.bytes(static_cast<qint64>((howMany + 7) / 8));
        std::vector<bool> all(howMany);
        for (std::size_t i = 0; i < howMany; ++i)
            all[i] = (byteAt(bytes, static_cast<qint64>(i / 8)) & (0x80 >> i % 8)) != 0;
        return all;
    }

    std::vector<bool> definedBits(std::size_t howMany)
    {
        return m_in.u8() != 0 ? std::vector<bool>(howMany, true) : bits(howMany);
    }

    std::vector<std::optional<quint32>> crcs(std::size_t howMany)
    {
        std::vector<std::optional<quint32>> all(howMany);
        if (!accept(Tag::Crc))
            return all;
        const std::vector<bool> defined = definedBits(howMany);
        for (std::size_t i = 0; i < howMany; ++i) {
            if (defined[i])
                all[i] = m_in.u32le();
        }
        return all;
    }

    /// Lists may be kept in a block of their own, but no program does that.
    void expectInline() { require(m_in.u8() == 0); }

    std::vector<SolidBlock> unpackInfo()
    {
        expect(Tag::Blocks);
        std::vector<SolidBlock> all(count());
        expectInline();
        std::vector<std::size_t> mainCoders;
        mainCoders.reserve(all.size());
        for (SolidBlock &block : all)
            mainCoders.push_back(definition(block));
        expect(Tag::CoderSizes);
        for (std::size_t i = 0; i < all.size() && m_in.ok(); ++i) {
            std::ranges::generate(all[i].coderSizes, [this] { return size(); });
            all[i].size = all[i].coderSizes.at(mainCoders[i]);
        }
        const auto sums = crcs(all.size());
        for (std::size_t i = 0; i < all.size(); ++i)
            all[i].crc = sums[i];
        expect(Tag::End);
        return all;
    }

    /// Returns the stored position of the coder that gives the content.
    std::size_t definition(SolidBlock &block)
    {
        constexpr quint8 idSizeMask = 0x0F;
        constexpr quint8 hasSeveralInputs = 0x10;
        constexpr quint8 hasProperties = 0x20;
        const QByteArrayView start = m_in.rest();
        std::vector<Coder> coders(coderNumber());
        std::size_t inputs = 0;
        for (Coder &coder : coders) {
            const quint8 flags = m_in.u8();
            for (const char byte : m_in.bytes(flags & idSizeMask))
                coder.id = CoderId{static_cast<quint64>(coder.id) << 8 | static_cast<quint8>(byte)};
            inputs += (flags & hasSeveralInputs) != 0 ? coderNumber() : 1;
            require((flags & hasSeveralInputs) == 0 || coderNumber() == 1);
            if ((flags & hasProperties) != 0)
                coder.properties = m_in.bytes(size()).toByteArray();
        }
        m_inputs += inputs;
        if (!require(!coders.empty() && inputs >= coders.size() && m_inputs <= inputLimit))
            return 0;

        // For an input: the coder whose output feeds it.
        std::map<std::size_t, std::size_t> feeders;
        std::set<std::size_t> bound;
        for (std::size_t i = 1; i < coders.size(); ++i) {
            const std::size_t input = coderNumber();
            bound.insert(feeders[input] = coderNumber());
        }
        block.packSizes.resize(inputs - coders.size() + 1);
        for (std::size_t i = 0; block.packSizes.size() > 1 && i < block.packSizes.size(); ++i)
            coderNumber();
        block.definition = start.chopped(m_in.remaining()).toByteArray();
        block.coderSizes.resize(coders.size());

        std::size_t mainCoder = 0;
        while (bound.contains(mainCoder))
            ++mainCoder;
        block.coders = inputs == coders.size() ? chain(coders, feeders, mainCoder) : coders;
        return mainCoder;
    }

    std::vector<Coder> chain(const std::vector<Coder> &coders,
                             const std::map<std::size_t, std::size_t> &feeders, std::size_t next)
    {
        std::vector<Coder> ordered;
        while (ordered.size() < coders.size() && require(next < coders.size())) {
            ordered.push_back(coders[next]);
            next = feeders.contains(next) ? feeders.at(next) : coders.size();
        }
        return ordered;
    }

    void substreams(std::vector<SolidBlock> &all)
    {
        if (accept(Tag::StreamCounts)) {
            std::size_t total = 0;
            for (SolidBlock &block : all) {
                const std::size_t streams = count();
                total += streams;
                if (streams != 1 && require(total <= limits::entries))
                    block.streams.assign(streams, {});
            }
        }
        const bool hasSizes = accept(Tag::Size);
        std::vector<Substream *> unchecked;
        for (SolidBlock &block : all) {
            qint64 left = block.size;
            require(hasSizes || block.streams.size() <= 1);
            for (Substream &stream : block.streams) {
                stream.size = &stream == &block.streams.back() ? left : size();
                left -= stream.size;
                require(left >= 0);
                if (!stream.crc)
                    unchecked.push_back(&stream);
            }
        }
        const auto sums = crcs(unchecked.size());
        for (std::size_t i = 0; i < sums.size(); ++i)
            unchecked[i]->crc = sums[i];
        expect(Tag::End);
    }

    /// False for one that is not known.
    bool itemProperty(Tag tag, std::vector<SevenZipItem> &items)
    {
        if (tag == Tag::Name) {
            expectInline();
            for (SevenZipItem &item : items) {
                const QByteArrayView start = m_in.rest();
                qsizetype length = 0;
                while (m_in.u16le() != 0)
                    length += 2;
                item.name = start.first(length).toByteArray();
            }
            return true;
        }
        const auto list = std::ranges::find(numberLists, tag, &NumberList::tag);
        if (list == numberLists.end())
            return tag == Tag::Padding;
        const std::vector<bool> defined = definedBits(items.size());
        expectInline();
        for (std::size_t i = 0; i < items.size(); ++i) {
            if (defined[i])
                items[i].*list->field = list->isWide ? m_in.u64le() : m_in.u32le();
        }
        return true;
    }

    ByteReader m_in;
    Status m_count;
    std::size_t m_inputs = 0;
};

Result<QByteArray> unpackHeader(const Blob &data, const QByteArray &stored, Progress &progress)
{
    HeaderParser parser(stored);
    if (!parser.accept(Tag::EncodedHeader))
        return stored;
    const std::vector<SolidBlock> blocks = parser.blocks();
    SB_TRY(parser.outcome());
    if (blocks.size() != 1 || blocks[0].size > limits::wholeImage)
        return fail(senselessHeader());
    QByteArray plain;
    const Status decoded = decodeBlock(data, blocks[0], [&](QByteArrayView piece) {
        plain += piece;
        return progress.advance();
    });
    if (!decoded)
        return fail(decoded.error().kind == ErrorKind::Damaged ? senselessHeader() : decoded.error());
    return plain;
}

} // namespace

Result<SevenZipHeader> readSevenZipHeader(const Blob &data, Progress &progress)
{
    SB_ASSIGN(const QByteArray front, data.read(0, startHeaderSize));
    ByteReader start(front, sevenZipMagic.size() + 2);
    if (const quint32 crc = start.u32le(); crc != crc32Of(start.rest()))
        return fail(ErrorKind::Damaged, Tr::tr("Its first header is damaged."));
    const quint64 offset = start.u64le();
    const quint64 size = start.u64le();
    const auto room = static_cast<quint64>(data.size() - startHeaderSize);
    if (offset > room || size > room - offset)
        return fail(ErrorKind::Damaged, Tr::tr("It is cut off, and the list of its members lay at its end."));

    SevenZipHeader header{.end = startHeaderSize + static_cast<qint64>(offset + size)};
    if (size == 0)
        return header;
    const auto headerSize = static_cast<qint64>(size);
    SB_ASSIGN(const QByteArray stored, data.mid(header.end - headerSize, headerSize).readAll());
    if (start.u32le() != crc32Of(stored))
        return fail(senselessHeader());
    SB_ASSIGN(const QByteArray plain, unpackHeader(data, stored, progress));

    HeaderParser parser(plain);
    parser.expect(Tag::Header);
    if (parser.accept(Tag::MainStreams))
        header.blocks = parser.blocks();
    if (parser.accept(Tag::Files))
        parser.files(header);
    else
        header.hasUnknownParts = !header.blocks.empty();
    parser.expect(Tag::End);
    SB_TRY(parser.outcome());
    return header;
}

} // namespace shoebox::archive
