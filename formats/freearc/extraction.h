#pragma once

#include "formats/core/path_archive.h"
#include "formats/freearc/layout.h"

namespace shoebox::freearc {

/// Reads items of one solid block, in their order, and decodes no further than the last one asked for.
class BlockReader {
public:
    BlockReader(const Layout &layout, std::size_t block, Job &job);

    /// Verifies the CRC, and advances the job's progress by what it delivers.
    [[nodiscard]] Status read(const Item &item, const Sink &sink);

private:
    [[nodiscard]] Status seek(qint64 offset);
    [[nodiscard]] Status pass(qint64 count, const Sink &sink);

    const Layout &m_layout;
    const SolidBlock &m_block;
    Job &m_job;
    /// Why the block cannot be decoded at all.
    std::optional<Error> m_obstacle;
    Allowance::Lease m_lease;
    std::optional<Input> m_input;
    qint64 m_offset = 0;
};

/// Delivers the items at these ascending positions, decoding several solid blocks at a time.
[[nodiscard]] Status extract(const Layout &layout, std::span<const std::size_t> items,
                             const OriginRecipient &recipient, Progress &progress);

} // namespace shoebox::freearc
