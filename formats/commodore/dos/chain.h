#pragma once

#include "formats/commodore/dos/disk.h"

namespace shoebox::commodore::disk {

/// A block starts with the link to the next. In the last, that is track 0 and the index of its last byte.
constexpr int linkSize = 2;
constexpr Link fullLastBlock{0, 0xFF};

enum class ChainEnd {
    Proper,
    /// The link names no sector.
    BadLink,
    Loop,
    /// The image lacks the next sector.
    Missing,
    /// The next sector belongs to something else.
    Foreign,
};

struct Chain {
    std::vector<SectorId> blocks;
    /// Of the data. The last block counts in full unless the end is proper.
    qint64 size = 0;
    ChainEnd end = ChainEnd::Proper;
    /// The link that was not followed.
    Link next;

    [[nodiscard]] bool isSound() const { return end == ChainEnd::Proper; }
    [[nodiscard]] QByteArray read(const Disk &disk) const;
};

/// The one way in which links are followed. It stops at whatever is wrong, and so always ends.
class ChainWalker {
public:
    using Stop = std::function<bool(SectorId)>;

    explicit ChainWalker(const Disk &disk);

    /// Starts on another file. Until then, a block that any walk has passed counts as a loop.
    void forget() { ++m_visit; }
    /// Counts a block as passed.
    void pass(SectorId id) { m_visited[indexOf(id)] = m_visit; }
    /// Ends before the first block that `isForeign` holds for.
    [[nodiscard]] Chain walk(Link start, const Stop &isForeign = {});

private:
    const Disk &m_disk;
    std::vector<quint32> m_visited;
    quint32 m_visit = 1;
    std::vector<SectorId> m_blocks;
};

} // namespace shoebox::commodore::disk
