#pragma once

#include "formats/core/finding.h"
#include "formats/freearc/directory.h"
#include "formats/freearc/outline.h"

namespace shoebox::freearc {

struct Extent {
    qint64 position = 0;
    qint64 size = 0;
};

/// An archive as it is stored: all that its control blocks say.
struct Layout {
    Blob archive;
    Password password;
    Outline outline;
    /// All that could be read, joined.
    Directory directory;
    Findings findings;
    /// A footer, a directory or a solid block is missing, so writing the archive anew would lose something.
    bool isIncomplete = false;

    /// Decodes no solid block. A password that none of them accepts is an error.
    [[nodiscard]] static Result<Layout> read(const Blob &archive, const Password &password,
                                             Progress &progress);

    /// With the footers, in order.
    [[nodiscard]] std::vector<ControlBlock> controlBlocks() const;
    /// What lies between the blocks, in order.
    [[nodiscard]] std::vector<Extent> gaps() const;
    [[nodiscard]] bool holds(const SolidBlock &block) const;
    /// False if it is plain without decoding that the item's data is not there.
    [[nodiscard]] bool holds(const Item &item) const;
    [[nodiscard]] Blob bytesOf(const SolidBlock &block) const
    {
        return archive.mid(block.position, block.storedSize);
    }
};

/// "Directory", "Footer".
[[nodiscard]] QString blockName(BlockType type);
/// That a control block cannot be read, and why.
[[nodiscard]] QString unreadableBlock(const ControlBlock &block, const Error &cause);

} // namespace shoebox::freearc
