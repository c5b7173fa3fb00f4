#include "formats/freearc/block_writer.h"

#include "formats/freearc/fields.h"

namespace shoebox::freearc {

BlockWriter::BlockWriter(Sink sink, qint64 position)
    : m_sink(std::move(sink))
    , m_position(position)
{
}

Sink BlockWriter::sink()
{
    return [this](QByteArrayView bytes) {
        m_position += bytes.size();
        return m_sink(bytes);
    };
}

Status BlockWriter::copy(const Blob &bytes, Progress &progress)
{
    return bytes.streamTo([&, write = sink()](QByteArrayView piece) -> Status {
        SB_TRY(write(piece));
        return progress.advance(piece.size());
    });
}

Result<ControlBlock> BlockWriter::write(BlockType type, const QByteArray &content, const Recipe &recipe)
{
    ControlBlock block{
        .type = type, .position = m_position, .decodedSize = content.size(), .crc = crcOf(content)};
    const Producer produce = [&](const Sink &target) { return target(content); };
    SB_ASSIGN(block.method, pack(recipe, produce, sink()));
    block.storedSize = m_position - block.position;
    SB_TRY(sink()(block.descriptor()));
    return block;
}

} // namespace shoebox::freearc
