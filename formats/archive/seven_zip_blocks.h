#pragma once

#include "formats/archive/seven_zip_header.h"

namespace shoebox::archive {

/// "LZMA2", "BCJ + LZMA".
[[nodiscard]] QString methodName(const SolidBlock &block);
/// Why a block cannot be decoded, as far as its header tells.
[[nodiscard]] Status blockObstacle(const SolidBlock &block, qint64 fileSize);
/// Delivers exactly the block's size and verifies the block's own checksum, or fails.
[[nodiscard]] Status decodeBlock(const Blob &data, const SolidBlock &block, const Sink &sink);

struct PackedBlock {
    /// Without streams.
    SolidBlock block;
    Blob packed;
};

[[nodiscard]] Result<PackedBlock> packBlock(const Blob &content, Progress &progress);

} // namespace shoebox::archive
