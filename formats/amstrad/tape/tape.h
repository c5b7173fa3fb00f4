#pragma once

#include "formats/amstrad/tape/record.h"
#include "formats/amstrad/tape/tzx.h"

namespace shoebox::amstrad {

/// The position of a block on the tape, from 0.
using BlockIndex = std::size_t;

struct TapePart {
    PartHeader header;
    BlockIndex headerBlock = 0;
    BlockIndex dataBlock = 0;
};

/// A file of the firmware, or one data block of a custom loader, with the tones that lead it in.
struct TapeItem {
    BlockIndex first = 0;
    BlockIndex end = 0;
    /// None for a custom block.
    std::vector<TapePart> parts;
    /// Of what Tape::read() gives.
    qint64 size = 0;
    bool damaged = false;

    [[nodiscard]] bool isFile() const { return !parts.empty(); }
    [[nodiscard]] const PartHeader &header() const { return parts.front().header; }
};

/// A CDT, seen as blocks and as the items that they make.
class Tape {
public:
    [[nodiscard]] static Result<Tape> parse(const QByteArray &image);

    [[nodiscard]] const QByteArray &image() const { return m_image; }
    [[nodiscard]] const std::vector<TzxBlock> &blocks() const { return m_split.blocks; }
    /// What follows the last whole block.
    [[nodiscard]] QByteArrayView rest() const { return m_split.rest; }
    [[nodiscard]] bool isCutOff() const;
    [[nodiscard]] const std::vector<TapeItem> &items() const { return m_items; }
    [[nodiscard]] const Findings &findings() const { return m_findings; }
    [[nodiscard]] bool hasJumps() const { return m_hasJumps; }

    /// The data of a file. Of a custom block, its blocks as they are in the image, since only with their
    /// timing can they be put on a tape again.
    [[nodiscard]] QByteArray read(const TapeItem &item) const;
    [[nodiscard]] QByteArray blocksOf(const TapeItem &item) const;

private:
    Tape(QByteArray image, TzxBlocks split);

    void findItems();
    [[nodiscard]] std::optional<TapePart> partAt(BlockIndex index) const;
    [[nodiscard]] BlockIndex startOfLeadIn(BlockIndex index) const;
    void inspect(std::size_t index);
    void inspectCustomBlock(std::size_t index);

    /// Never written to, so that the views of it stay valid in every copy.
    QByteArray m_image;
    TzxBlocks m_split;
    std::vector<TapeItem> m_items;
    Findings m_findings;
    bool m_hasJumps = false;
};

} // namespace shoebox::amstrad
