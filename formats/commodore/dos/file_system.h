#pragma once

#include "formats/commodore/dos/item.h"
#include "formats/commodore/dos/volume.h"

#include <set>

namespace shoebox::commodore::disk {

/// What a sector is, apart from files.
enum class Reserved : quint8 { No, Header, Bam, Directory, Border, Boot };

/// Who really uses a sector, whatever the BAM says.
struct Claim {
    /// The first of them, if there are any.
    EntryId owner{};
    quint16 users = 0;
    Reserved reserved = Reserved::No;

    [[nodiscard]] bool isUsed() const { return users > 0 || reserved != Reserved::No; }
};

struct Directory {
    Volume volume;
    Chain chain;
    /// Nothing for that of the disk.
    std::optional<EntryId> folder;
};

/// CBM DOS as a view of a disk, built in one pass over its chains.
class FileSystem {
public:
    explicit FileSystem(Disk disk);

    [[nodiscard]] const Disk &disk() const { return m_disk; }
    [[nodiscard]] const Geometry &geometry() const { return m_disk.geometry(); }
    /// False for a disk that has no CBM directory. It then has no items and no claims.
    [[nodiscard]] bool exists() const { return m_exists; }

    /// That of the disk first, and each subdirectory after its parent.
    [[nodiscard]] const std::vector<Directory> &directories() const { return m_directories; }
    [[nodiscard]] const Volume &root() const { return m_directories.front().volume; }
    [[nodiscard]] std::size_t directoryOf(std::optional<EntryId> folder) const;
    /// The innermost directory whose BAM covers a track.
    [[nodiscard]] std::optional<std::size_t> directoryCovering(int track) const;
    /// Nothing where no BAM says.
    [[nodiscard]] std::optional<bool> isMarkedFree(SectorId id) const;

    /// One for each EntryId.
    [[nodiscard]] const std::vector<Item> &items() const { return m_items; }
    [[nodiscard]] const Item &item(EntryId id) const { return m_items.at(indexOf(id)); }
    [[nodiscard]] EntryId idOf(const Item &item) const
    {
        return static_cast<EntryId>(&item - m_items.data());
    }
    [[nodiscard]] DirectoryEntry entry(const Item &item) const { return item.slot.in(m_disk); }
    [[nodiscard]] Name nameOf(const Item &item) const;
    /// At any depth.
    [[nodiscard]] bool liesInside(const Item &item, const std::set<EntryId> &folders) const;
    /// The first of its blocks that has a read error.
    [[nodiscard]] std::optional<SectorId> unreadableBlock(const Item &item) const;

    [[nodiscard]] const std::vector<Claim> &claims() const { return m_claims; }
    [[nodiscard]] const Claim &claim(SectorId id) const { return m_claims[indexOf(id)]; }

private:
    void readDirectory(std::size_t index, ChainWalker &walker);
    void readEntries(std::size_t directory, SectorId sector, bool onBorder);
    void enterPartition(Item &item);
    void traceItems(ChainWalker &walker);
    void traceUnsure(Item &item, ChainWalker &walker);
    void claimBlocks(Item &item);
    void reserveBootSectors();

    Disk m_disk;
    bool m_exists = false;
    std::vector<Directory> m_directories;
    std::vector<Item> m_items;
    std::vector<Claim> m_claims;
    int m_directorySectors = 0;
};

} // namespace shoebox::commodore::disk
