#pragma once

#include "formats/amstrad/cpm/file_name.h"
#include "formats/amstrad/cpm/layout.h"

namespace shoebox::amstrad {

/// Bit 7 of each byte of a name, the first byte lowest.
using NameFlags = quint16;
constexpr NameFlags readOnlyFlag = 1 << 8;
constexpr NameFlags systemFlag = 1 << 9;
constexpr NameFlags archivedFlag = 1 << 10;

/// One slot of a CP/M directory. A file is all entries with one user and name, each listing a stretch of it.
struct DirectoryEntry {
    static constexpr int size = 32;
    static constexpr int perSector = cpmSectorSize / size;

    static constexpr int nameAt = 1;
    static constexpr int extentAt = 12;
    static constexpr int recordsAt = 15;
    static constexpr int blocksAt = 16;

    // In place of a user number.
    static constexpr int deleted = 0xE5;
    static constexpr int label = 0x20;
    static constexpr int timeStamps = 0x21;

    static constexpr int fullRecords = 128;

    enum class Kind {
        Blank,
        Deleted,
        File,
        Label,
        TimeStamps,
        /// Shaped like a file, with a user above 15: a password, or a way to hide blocks.
        Hidden,
        /// Not a directory entry, or not in the image.
        Junk,
    };

    Kind kind = Kind::Junk;
    FileName name;
    NameFlags flags = 0;
    /// The last 16K of the file that this entry reaches, and the records in those.
    int extent = 0;
    int records = 0;
    /// Up to the last that is not 0.
    std::vector<int> blocks;
    /// Its counters and block numbers are possible ones.
    bool plausible = false;

    /// Block numbers are possible below `blockLimit`.
    [[nodiscard]] static DirectoryEntry read(QByteArrayView bytes, const Layout &layout, int blockLimit);
    /// The entry for `length` bytes from `offset` of a file.
    [[nodiscard]] static QByteArray build(const FileName &name, NameFlags flags, qint64 offset, qint64 length,
                                          std::span<const int> blocks, const Layout &layout);
    /// The first 12 bytes of an entry.
    [[nodiscard]] static QByteArray identity(const FileName &name, NameFlags flags);

    /// Which of its file's entries this is, from 0.
    [[nodiscard]] int position(const Layout &layout) const { return extent / layout.extentsPerEntry(); }
    /// How many bytes its counters claim.
    [[nodiscard]] int length(const Layout &layout) const;
    /// AMSDOS counts the blocks of any entry that is not deleted as taken.
    [[nodiscard]] bool holdsBlocks() const
    {
        return kind == Kind::File || kind == Kind::Hidden || kind == Kind::Junk;
    }
    /// It lists just the blocks that its counters call for.
    [[nodiscard]] bool addsUp(const Layout &layout) const;
    /// Other data hardly looks like this.
    [[nodiscard]] bool isConvincing(const Layout &layout) const;
};

} // namespace shoebox::amstrad
