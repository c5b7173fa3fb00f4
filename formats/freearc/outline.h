#pragma once

#include "formats/freearc/footer.h"

namespace shoebox::freearc {

/// Where the control blocks of an archive are.
struct Outline {
    /// As read; or, with the footer lost, listing the blocks that were found.
    Footer footer;
    /// The footers that were found, in order.
    std::vector<ControlBlock> footerBlocks;
    /// Just after the last descriptor that belongs to the archive.
    qint64 end = 0;
    bool isFooterLost = false;
    /// The bytes after `end` hold a footer, which might pass for this archive's own if they moved.
    bool precedesAnother = false;

    /// Where the self-extractor ends, if there is one.
    [[nodiscard]] qint64 start() const;
};

/// Reads the footer at the end of the file. If there is none, scans the whole file for descriptors.
[[nodiscard]] Result<Outline> findOutline(const Blob &archive, const Password &password, Progress &progress);

/// Whether the bytes from `position` on are at most the padding of a file transfer.
[[nodiscard]] bool endsAt(const Blob &archive, qint64 position);

} // namespace shoebox::freearc
