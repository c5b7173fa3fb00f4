#pragma once

#include "formats/core/finding.h"
#include "formats/core/property.h"

/// A CDT is a TZX file: "ZXTape!", &1A and a version, then blocks of an ID byte and a body. Times are in
/// ticks of 3.5 MHz.
namespace shoebox::amstrad {

constexpr QByteArrayView tzxSignature("ZXTape!\x1A");
constexpr int tzxHeaderSize = 10;

enum class BlockRole {
    Data,
    /// Tones and pulses, which lead in the data after them.
    LeadIn,
    /// Counts blocks, so that no block may come or go.
    Jump,
    /// Starts or ends a group or a loop.
    Bracket,
    Other,
};

struct TzxBlock {
    /// All of it, with the ID. A view of the image.
    QByteArrayView bytes;

    [[nodiscard]] quint8 id() const;
    [[nodiscard]] BlockRole role() const;
    [[nodiscard]] QString kindName() const;
    /// What follows the fixed fields.
    [[nodiscard]] QByteArrayView payload() const;
    /// Whether the payload is bytes as the machine reads them, rather than samples or symbols.
    [[nodiscard]] bool holdsBytes() const;
    /// 0 unless it is a turbo block.
    [[nodiscard]] int baud() const;
    /// The text or the pause of a block that is one.
    [[nodiscard]] QString summary() const;
    [[nodiscard]] Properties properties() const;
    /// The same block, with the same timing, around other data.
    [[nodiscard]] QByteArray withPayload(QByteArrayView data) const;
};

/// Whole blocks from the start of `bytes`, and what is left after them.
struct TzxBlocks {
    std::vector<TzxBlock> blocks;
    QByteArrayView rest;
};

[[nodiscard]] Result<TzxBlocks> splitBlocks(QByteArrayView bytes);
[[nodiscard]] QByteArray blankTzx();

enum class Baud { Slow = 1000, Fast = 2000 };
/// A block with the timing of the firmware.
[[nodiscard]] QByteArray firmwareBlock(QByteArrayView data, Baud baud, int pauseInMs);

} // namespace shoebox::amstrad
