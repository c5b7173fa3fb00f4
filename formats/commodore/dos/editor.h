#pragma once

#include "formats/commodore/dos/file_system.h"

namespace shoebox::commodore::disk {

/// One edit of a file system: a copy of its disk, and the books on who uses which block.
///
/// A block is handed out only if the BAM has it free, nothing uses it and it reads without error. The BAM is
/// brought up to date at the end, and only for blocks that went into or out of use.
class Editor {
public:
    explicit Editor(const FileSystem &fileSystem);

    [[nodiscard]] Disk &disk() { return m_disk; }
    [[nodiscard]] const Geometry &geometry() const { return m_disk.geometry(); }

    /// Gives up an item's blocks. Those that others use stay theirs.
    void release(const Item &item);
    /// Scratches an entry, and with a folder all that is in it.
    void remove(const Item &item);
    /// Takes a particular block, if nothing uses it.
    [[nodiscard]] bool reclaim(SectorId id);
    /// Keeps allocate() off a block.
    void withhold(SectorId id) { m_withheld[indexOf(id)] = true; }
    /// The block that the drive would take after `previous`, or for a new file. On a full disk the result is
    /// worthless, so nothing may be written before checkRoom() has passed.
    [[nodiscard]] SectorId allocate(std::size_t directory, std::optional<SectorId> previous);
    [[nodiscard]] Status checkRoom() const;
    /// How many blocks allocate() can give.
    [[nodiscard]] int room(std::size_t directory) const;

    /// The first free slots, cleared. The directory grows if it must. Call it once for a directory.
    [[nodiscard]] Result<std::vector<Slot>> takeSlots(std::size_t directory, std::size_t count);

    /// Changes the BAM at once, where there is one for the sector.
    void markFree(SectorId id, bool free);
    [[nodiscard]] Disk finish();

private:
    [[nodiscard]] const Volume &volumeOf(std::size_t directory) const;
    [[nodiscard]] bool isAvailable(SectorId id) const;
    [[nodiscard]] bool isFileTrackOf(std::size_t directory, int track) const;
    [[nodiscard]] std::optional<SectorId> availableFrom(Link link) const;
    [[nodiscard]] std::optional<SectorId> availableAfter(Link link, int interleave) const;
    [[nodiscard]] std::optional<SectorId> firstBlock(std::size_t directory) const;
    [[nodiscard]] std::optional<SectorId> nextBlock(std::size_t directory, Link previous) const;
    [[nodiscard]] bool isWritableDirectorySector(std::size_t directory, SectorId id) const;
    void dissolve(const Item &folder);

    const FileSystem &m_fileSystem;
    Disk m_disk;
    std::vector<Claim> m_claims;
    /// For each sector: whether it was in use, and whether the drive would have taken it, before the edit.
    std::vector<bool> m_wasUsed;
    std::vector<bool> m_wasFree;
    std::vector<bool> m_withheld;
    /// By track number: the directory whose BAM is in charge.
    std::vector<std::optional<std::size_t>> m_keepers;
    qint64 m_allocated = 0;
    qint64 m_lacking = 0;
};

} // namespace shoebox::commodore::disk
