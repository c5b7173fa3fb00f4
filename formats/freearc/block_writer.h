#pragma once

#include "formats/freearc/control_block.h"

namespace shoebox::freearc {

/// Writes blocks to a sink, and knows where they land.
class BlockWriter {
public:
    BlockWriter(Sink sink, qint64 position);

    [[nodiscard]] qint64 position() const { return m_position; }
    [[nodiscard]] Sink sink();
    /// Advances `progress` by the bytes.
    [[nodiscard]] Status copy(const Blob &bytes, Progress &progress);
    /// With its descriptor.
    [[nodiscard]] Result<ControlBlock> write(BlockType type, const QByteArray &content,
                                             const Recipe &recipe = {});

private:
    Sink m_sink;
    qint64 m_position;
};

} // namespace shoebox::freearc
