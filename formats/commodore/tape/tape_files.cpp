// A program is a header and one block with the bytes from its start address to its end address. A SEQ file is
// a header and blocks of a type byte and 191 bytes; a zero byte ends it, and the rest of the last block is
// stale.
//
// That leaves no way to tell a zero byte in the last block from the end. The addresses in a SEQ header mean
// nothing to the machine, so for such a file they hold the place of the true end and its complement.

#include "formats/commodore/tape/tape_files.h"

#include "formats/commodore/tape/turbo_blocks.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore::tape {
namespace {

constexpr qint64 seqBytesPerBlock = bufferSize - 1;
/// Where a C64 has its tape buffer, which is what it writes into a SEQ header.
constexpr int bufferAddress = 0x033C;

bool isHeaderType(BlockType type)
{
    return type >= BlockType::Relocatable && type <= BlockType::EndOfTape && type != BlockType::SeqData;
}

/// Gives ROM blocks their size and role, which follow from the header before them.
class RomLoader {
public:
    explicit RomLoader(const std::vector<RomRecording> &recordings)
        : m_recordings(recordings)
    {
    }

    std::vector<Block> readAll() &&
    {
        while (!atEnd()) {
            Block block = next().merged(bufferSize);
            const Header header(Loader::Rom, block.payload);
            if (!isHeader(block)) {
                take(next().merged(next().apparentSize()), Role::Stray);
                continue;
            }
            take(std::move(block), header.type() == BlockType::EndOfTape ? Role::EndOfTape : Role::Header);
            if (header.isProgram())
                readProgram(header.length());
            else if (header.type() == BlockType::SeqHeader)
                readSequence();
        }
        return std::move(m_blocks);
    }

private:
    [[nodiscard]] bool atEnd() const { return m_blocks.size() == m_recordings.size(); }
    [[nodiscard]] const RomRecording &next() const { return m_recordings.at(m_blocks.size()); }

    void take(Block block, Role role)
    {
        block.role = role;
        m_blocks.push_back(std::move(block));
    }

    /// For the next recording, merged to the size of a header.
    [[nodiscard]] bool isHeader(const Block &block) const
    {
        const Header header(Loader::Rom, block.payload);
        if (!isHeaderType(header.type()) || block.payload.size() < Header::shortestSize(Loader::Rom))
            return false;
        if (block.health == Health::Damaged)
            return next().apparentSize() <= bufferSize + 1;
        if (block.payload.size() == bufferSize)
            return true;
        // Some loaders make their header longer. It shows by the data that follows.
        const std::size_t after = m_blocks.size() + 1;
        return after < m_recordings.size() && m_recordings[after].apparentSize() == header.length();
    }

    void readProgram(qint64 length)
    {
        if (atEnd())
            return;
        if (length != bufferSize && next().apparentSize() == bufferSize) {
            const Block other = next().merged(bufferSize);
            if (other.health != Health::Damaged && isHeader(other))
                return;
        }
        take(next().merged(length), Role::Data);
    }

    void readSequence()
    {
        for (bool open = true; !atEnd();) {
            Block block = next().merged(bufferSize);
            const BlockType type{byteAt(block.payload, 0)};
            const bool unreadable = open && block.health == Health::Damaged && !isHeaderType(type);
            if ((type != BlockType::SeqData && !unreadable) || block.payload.size() > bufferSize)
                return;
            open = block.health == Health::Damaged || !block.payload.contains('\0');
            take(std::move(block), Role::Data);
        }
    }

    const std::vector<RomRecording> &m_recordings;
    std::vector<Block> m_blocks;
};

void worsen(TapeFile &file, Fault fault)
{
    file.fault = std::max(file.fault, fault);
}

void assembleProgram(TapeFile &file, const Header &header, const Block &block)
{
    file.data += block.payload;
    if (block.payload.size() != header.length())
        worsen(file, block.health == Health::Damaged ? Fault::CutShort : Fault::OtherLength);
}

void assembleSequence(TapeFile &file, const Header &header, const std::vector<Block> &blocks)
{
    qint64 lastStart = 0;
    for (const std::size_t index : std::span(file.blocks).subspan(1)) {
        lastStart = file.data.size();
        file.data += blocks[index].payload.mid(1);
    }
    const Block &last = blocks[file.blocks.back()];
    if (last.health == Health::Damaged) {
        // Its zero bytes may stand for unreadable ones.
        worsen(file, last.payload.size() < bufferSize ? Fault::CutShort : Fault::BadData);
        return;
    }
    const bool endIsStated = header.start() < seqBytesPerBlock && (header.start() ^ header.end()) == 0xFFFF;
    const qint64 end = file.data.indexOf('\0', lastStart + (endIsStated ? header.start() : 0));
    if (end < 0)
        worsen(file, Fault::NoEndMark);
    else
        file.data.truncate(end);
}

void assemble(TapeFile &file, const std::vector<Block> &blocks)
{
    for (const std::size_t index : file.blocks) {
        const Block &block = blocks[index];
        if (block.health == Health::Recovered)
            worsen(file, Fault::BadCopy);
        else if (block.health == Health::Damaged)
            worsen(file, block.role == Role::Header ? Fault::BadHeader : Fault::BadData);
    }
    const Block &first = blocks[file.blocks.front()];
    const Header header(first.loader, first.payload);
    file.type = header.isProgram() ? CbmType::Prg : CbmType::Seq;
    if (header.isProgram())
        ByteWriter(file.data).u16le(header.start());
    if (file.blocks.size() == 1)
        worsen(file, Fault::NoData);
    else if (header.isProgram())
        assembleProgram(file, header, blocks[file.blocks.back()]);
    else
        assembleSequence(file, header, blocks);
}

} // namespace

std::vector<Block> findBlocks(const PulseTrain &train, const std::vector<RomRecording> &recordings)
{
    std::vector<Block> blocks;
    const auto searchUpTo = [&](qint64 end) {
        const Span gap{blocks.empty() ? 0 : blocks.back().extent.end, end};
        std::vector<Block> found = findTurboBlocks(train, gap);
        std::ranges::move(found, std::back_inserter(blocks));
    };
    for (Block &block : RomLoader(recordings).readAll()) {
        searchUpTo(block.extent.first);
        blocks.push_back(std::move(block));
    }
    searchUpTo(train.size());
    return blocks;
}

std::vector<TapeFile> assembleFiles(const std::vector<Block> &blocks)
{
    std::vector<TapeFile> files;
    // Each loader is deaf to the blocks of the other.
    std::array<std::size_t, 2> lastFileOf{};
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        std::size_t &last = lastFileOf.at(indexOf(blocks[i].loader));
        if (blocks[i].role == Role::Header) {
            last = files.size();
            files.push_back({.blocks = {i}});
        } else if (blocks[i].role == Role::Data) {
            files.at(last).blocks.push_back(i);
        }
    }
    for (TapeFile &file : files)
        assemble(file, blocks);
    return files;
}

std::vector<QByteArray> splitFile(const QByteArray &data, Header &header)
{
    if (header.isProgram()) {
        ByteReader in(data);
        const int start = in.u16le();
        header.setAddresses(start, start + in.remaining());
        return {in.rest().toByteArray()};
    }

    const qint64 rest = data.size() % seqBytesPerBlock;
    if (data.last(rest).contains('\0'))
        header.setAddresses(rest, ~rest);
    else if (header.start() < seqBytesPerBlock)
        header.setAddresses(bufferAddress, bufferAddress + bufferSize);

    const QByteArray ended = data + '\0';
    std::vector<QByteArray> payloads;
    for (qint64 at = 0; at < ended.size(); at += seqBytesPerBlock) {
        ByteWriter out(payloads.emplace_back());
        out.u8(static_cast<quint8>(BlockType::SeqData));
        out.padded(QByteArrayView(ended).sliced(at), seqBytesPerBlock, headerPadding);
    }
    return payloads;
}

} // namespace shoebox::commodore::tape
