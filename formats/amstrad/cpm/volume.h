#pragma once

#include "formats/amstrad/amsdos.h"
#include "formats/amstrad/cpm/directory_entry.h"

namespace shoebox::amstrad {

/// The number of a directory entry, from 0.
using Slot = std::size_t;

struct Fault {
    enum class Kind {
        /// `number` is an extent.
        MissingExtent,
        DuplicateExtent,
        RecordCount,
        /// `number` is a block.
        BlockOutOfRange,
        CrossLink,
        /// A sector of the block is not in the image, or was read with an error.
        AbsentSector,
        BadSector,
    };

    Kind kind{};
    Slot slot = 0;
    int number = 0;
};

struct CpmFile {
    FileName name;
    NameFlags flags = 0;
    /// All its directory entries, by extent.
    std::vector<Slot> entries;
    /// One for each block's worth of the file. 0 is a hole, which reads as zeros so that the rest keeps its
    /// place.
    std::vector<int> blocks;
    /// In whole records.
    qint64 size = 0;
    std::optional<AmsdosHeader> header;
    std::vector<Fault> faults;

    [[nodiscard]] bool has(Fault::Kind kind) const;
    [[nodiscard]] bool hasHoles() const;
    /// Its header claims more than its records hold.
    [[nodiscard]] bool isShort() const { return header && amsdosHeaderSize + header->length > size; }
    [[nodiscard]] qint64 trueSize() const;
};

/// A disc seen as CP/M blocks and files. The disc must outlive it.
class Volume {
public:
    /// Nothing if no layout finds a directory that makes sense.
    [[nodiscard]] static std::optional<Volume> mount(const Disc &disc);

    [[nodiscard]] const Disc &disc() const { return *m_disc; }
    [[nodiscard]] const Layout &layout() const { return m_layout; }
    [[nodiscard]] const std::vector<DirectoryEntry> &entries() const { return m_entries; }
    /// In the order of their first extents.
    [[nodiscard]] const std::vector<CpmFile> &files() const { return m_files; }
    /// Sectors of the directory that are absent or hold something else, counted from its start.
    [[nodiscard]] const std::vector<int> &lostDirectorySectors() const { return m_lostSectors; }
    [[nodiscard]] bool hasEntryOf(DirectoryEntry::Kind kind) const;

    /// Counted from the start of block 0.
    [[nodiscard]] std::optional<SectorId> sector(int logical) const;
    [[nodiscard]] std::optional<SectorId> sectorOfSlot(Slot slot) const;
    /// Those that are in the image.
    [[nodiscard]] std::vector<SectorId> sectorsOfBlock(int block) const;
    /// Above the layout's count where files go on into extra tracks.
    [[nodiscard]] int blockLimit() const;
    [[nodiscard]] bool isDataBlock(int block) const;
    /// Within the layout, and all its sectors are there and ordinary.
    [[nodiscard]] bool isWritable(int block) const;
    [[nodiscard]] bool isBlankBlock(int block) const;
    /// For each block, how often the directory lists it.
    [[nodiscard]] const std::vector<int> &claims() const { return m_claims; }
    [[nodiscard]] int freeBlocks() const;

    /// The file that some entries make, whether they are deleted or not.
    [[nodiscard]] CpmFile assemble(std::vector<Slot> entries) const;
    [[nodiscard]] QByteArray read(const CpmFile &file) const;

private:
    Volume(const Disc &disc, const Layout &layout);

    void mapSectors();
    void readDirectory();
    [[nodiscard]] bool makesSense() const;
    void findFiles();
    void findCrossLinks();
    void appendEntry(CpmFile &file, Slot slot, bool isLast) const;
    void checkSectors(CpmFile &file, Slot slot, int block) const;

    const Disc *m_disc;
    Layout m_layout;
    std::vector<std::optional<SectorId>> m_sectors;
    std::vector<DirectoryEntry> m_entries;
    std::vector<int> m_lostSectors;
    std::vector<int> m_claims;
    std::vector<CpmFile> m_files;
};

} // namespace shoebox::amstrad
